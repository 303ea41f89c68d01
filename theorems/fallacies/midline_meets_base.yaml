name: A midline meets the base
description: >-
  No figure exists, because the line through the midpoints of two sides is parallel to the third.
points:
  A: free
  B: free
  C: free
  M: midpoint(A, B)
  N: midpoint(A, C)
intersections:
  P: [line(M, N), line(B, C)]
conclusions:
  - dist(P, B) = dist(P, C)
expect: inconsistent
