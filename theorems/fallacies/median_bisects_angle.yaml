name: A median bisects its angle
description: False, unless the two sides at that angle are equal.
points:
  A: free
  B: free
  C: free
  M: midpoint(B, C)
conclusions:
  - angle(B, A, M) = angle(M, A, C)
expect: disproved
