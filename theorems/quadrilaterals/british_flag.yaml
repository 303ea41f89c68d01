name: British flag
description: >-
  The squared distances from any point to the two pairs of opposite corners of a rectangle have
  equal sums.
parameters: [w, h]
points:
  A: point(0, 0)
  B: point(w, 0)
  C: point(w, h)
  D: point(0, h)
  P: free
conclusions:
  - dist(P, A)^2 + dist(P, C)^2 = dist(P, B)^2 + dist(P, D)^2
