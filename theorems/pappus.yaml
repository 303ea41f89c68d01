name: Pappus
description: The cross joins of two rows of three points meet on one line.
points:
  A: free
  B: free
  C: on(line(A, B))
  A1: free
  B1: free
  C1: on(line(A1, B1))
intersections:
  P: [line(A, B1), line(A1, B)]
  Q: [line(A, C1), line(A1, C)]
  S: [line(B, C1), line(B1, C)]
conclusions:
  - collinear(P, Q, S)
expect: proved
