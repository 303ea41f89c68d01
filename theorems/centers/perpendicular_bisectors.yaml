name: Perpendicular bisectors
description: The perpendicular bisectors of the sides of a triangle pass through one point.
points: [A, B, C]
lines:
  a: perpendicular_bisector(B, C)
  b: perpendicular_bisector(C, A)
  c: perpendicular_bisector(A, B)
conclusions:
  - concurrent(a, b, c)
