name: Three squares
description: >-
  The diagonals of rows of one, two and three squares make angles with the base that add up to a
  right angle.
points:
  A: point(0, 1)
  O: point(0, 0)
  B: point(1, 0)
  C: point(2, 0)
  D: point(3, 0)
conclusions:
  - angle(O, B, A) + angle(O, C, A) + angle(O, D, A) = 90
  - tan(angle(O, D, A)) = 1/3
