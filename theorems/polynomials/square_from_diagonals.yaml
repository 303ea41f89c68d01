name: Exercise 20, as polynomials
description: >-
  The parallelogram on (0, 0), (a, 0) and (b, c) is a square if its diagonals are perpendicular and
  equal and a is not 0.
variables: [a, b, c]
hypotheses:
  - (a + b)*(b - a) + c^2 = 0
  - (a + b)^2 = (b - a)^2
nondegenerate:
  - a != 0
conclusions:
  - b = 0
  - a^2 = c^2
