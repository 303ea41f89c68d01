name: Napoleon
description: >-
  The centers of equilateral triangles erected the same way on the sides of a triangle form an
  equilateral triangle.
points:
  A: free
  B: free
  C: free
  A': centroid(B, C, rotate(C, B, -60))
  B': centroid(C, A, rotate(A, C, -60))
  C': centroid(A, B, rotate(B, A, -60))
conclusions:
  - dist(A', B') = dist(B', C')
  - dist(B', C') = dist(C', A')
