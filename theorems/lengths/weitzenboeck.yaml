name: Weitzenböck's inequality
description: The squares on a triangle's sides add up to at least 4√3 times its area.
source: After IMO 1961, Problem 2
points: [A, B, C]
conclusions:
  - dist(A, B)^2 + dist(B, C)^2 + dist(C, A)^2 >= 4*sqrt(3)*area(A, B, C)
