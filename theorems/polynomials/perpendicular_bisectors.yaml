name: Perpendicular bisectors, as polynomials
description: >-
  With vertices (0, 0), (a, 0) and (b, c), a point on two perpendicular bisectors lies on the third.
parameters: [a, b, c]
variables: [x, y]
hypotheses:
  - x - a/2 = 0
  - b*(x - b/2) + c*(y - c/2) = 0
conclusions:
  - (a - b)*(x - (a + b)/2) - c*(y - c/2) = 0
