name: Harmonic range
description: >-
  A cevian and the line through the feet of two others concurrent with it divide a side
  harmonically.
points: [A, B, C, P]
intersections:
  D: [line(A, P), line(B, C)]
  E: [line(B, P), line(C, A)]
  F: [line(C, P), line(A, B)]
  X: [line(E, F), line(B, C)]
conclusions:
  - ratio(B, D, C) = -ratio(B, X, C)
