name: Perpendicular diagonals
description: >-
  The diagonals of a quadrilateral are perpendicular if and only if the squares on opposite sides
  have equal sums.
points: [A, B, C, D]
hypotheses:
  - dist(A, B)^2 + dist(C, D)^2 = dist(B, C)^2 + dist(D, A)^2
conclusions:
  - perpendicular(line(A, C), line(B, D))
converse: true
