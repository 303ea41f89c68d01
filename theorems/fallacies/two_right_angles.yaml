name: A triangle with two right angles
description: No figure exists, so nothing is proved about it.
points: [A, B, C]
hypotheses:
  - angle(A, B, C) = 90
  - angle(A, C, B) = 90
conclusions:
  - dist(A, B) = dist(A, C)
expect: inconsistent
