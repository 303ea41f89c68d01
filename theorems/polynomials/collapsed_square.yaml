name: Exercise 20, without its condition
description: >-
  Without a ≠ 0 the equations of Exercise 20 have a second component, on which the conclusion fails.
variables: [a, b, c]
hypotheses:
  - (a + b)*(b - a) + c^2 = 0
  - (a + b)^2 = (b - a)^2
conclusions:
  - b = 0
expect: partial
