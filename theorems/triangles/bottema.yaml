name: Bottema
description: >-
  With squares on two sides of a triangle, the midpoint of their corners next to the base does not
  depend on the apex.
points:
  A: free
  B: free
  C: free
  D: rotate(C, A, 90)
  E: rotate(C, B, -90)
conclusions:
  - midpoint(D, E) = midpoint(B, rotate(B, A, 90))
