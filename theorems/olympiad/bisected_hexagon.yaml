name: Bisectors around a hexagon
description: >-
  The bisectors of the angles that a hexagon's sides subtend at a point divide those sides in ratios
  whose product is 1.
points: [O, A, B, C, D, E, F]
intersections:
  P: [bisector(A, O, B), line(A, B)]
  Q: [bisector(B, O, C), line(B, C)]
  R: [bisector(C, O, D), line(C, D)]
  S: [bisector(D, O, E), line(D, E)]
  T: [bisector(E, O, F), line(E, F)]
  U: [bisector(F, O, A), line(F, A)]
conclusions:
  - ratio(A, P, B)*ratio(B, Q, C)*ratio(C, R, D)*ratio(D, S, E)*ratio(E, T, F)*ratio(F, U, A) = 1
