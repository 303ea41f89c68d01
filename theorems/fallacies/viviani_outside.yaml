name: Viviani for any point
description: >-
  The distances to the sides of an equilateral triangle add up to the altitude only from inside it.
points:
  A: free
  B: free
  P: free
  C: rotate(B, A, 60)
conclusions:
  - dist(P, line(A, B)) + dist(P, line(B, C)) + dist(P, line(C, A)) = dist(C, line(A, B))
expect: partial
