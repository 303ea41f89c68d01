name: Newton–Gauss line
description: The midpoints of the three diagonals of a complete quadrilateral lie on one line.
points:
  A: free
  B: free
  C: free
  D: free
  L: midpoint(A, C)
  M: midpoint(B, D)
  N: midpoint(E, F)
intersections:
  E: [line(A, B), line(C, D)]
  F: [line(A, D), line(B, C)]
conclusions:
  - collinear(L, M, N)
