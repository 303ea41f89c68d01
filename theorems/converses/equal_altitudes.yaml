name: Two equal altitudes
description: A triangle with two equal altitudes is isosceles.
points:
  A: free
  B: free
  C: free
  E: foot(B, line(C, A))
  F: foot(C, line(A, B))
hypotheses:
  - dist(B, E) = dist(C, F)
conclusions:
  - dist(A, B) = dist(A, C)
