name: Ceva
description: Three cevians through one point divide the sides in ratios whose product is 1.
points: [A, B, C, P]
intersections:
  D: [line(A, P), line(B, C)]
  E: [line(B, P), line(C, A)]
  F: [line(C, P), line(A, B)]
conclusions:
  - ratio(B, D, C)*ratio(C, E, A)*ratio(A, F, B) = 1
