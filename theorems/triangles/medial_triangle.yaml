name: Medial triangle
description: >-
  The triangle on the midpoints of the sides is congruent to a corner that it cuts off, and similar
  to the whole.
points:
  A: free
  B: free
  C: free
  D: midpoint(B, C)
  E: midpoint(C, A)
  F: midpoint(A, B)
conclusions:
  - congruent(D, E, F, A, F, E)
  - similar(D, E, F, A, B, C)
