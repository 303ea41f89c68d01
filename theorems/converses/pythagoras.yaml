name: Converse of Pythagoras
description: >-
  If the square on one side is the sum of the squares on the others, the opposite angle is right.
points: [A, B, C]
hypotheses:
  - dist(A, B)^2 = dist(A, C)^2 + dist(B, C)^2
conclusions:
  - angle(A, C, B) = 90
