name: Distances from the Feuerbach point
description: >-
  Of the distances from the Feuerbach point to the middles of the sides, one is the sum of the other
  two.
source: Classical
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  L: midpoint(B, C)
  M: midpoint(C, A)
  N: midpoint(A, B)
  F: foot(I, radical_axis(incircle(A, B, C), circle(L, M, N)))
conclusions:
  - dist(F, L) = dist(F, M) + dist(F, N) or dist(F, M) = dist(F, L) + dist(F, N) or dist(F, N) = dist(F, L) + dist(F, M)
