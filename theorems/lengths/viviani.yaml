name: Viviani
description: >-
  The distances from a point inside an equilateral triangle to the sides add up to the altitude.
points:
  A: free
  B: free
  P: free
  C: rotate(B, A, 60)
hypotheses:
  - inside(P, A, B, C)
conclusions:
  - dist(P, line(A, B)) + dist(P, line(B, C)) + dist(P, line(C, A)) = dist(C, line(A, B))
