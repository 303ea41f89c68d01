name: Converse of Thales
description: The vertex of a right angle lies on the circle that has the hypotenuse as diameter.
points: [A, B, C]
hypotheses:
  - perpendicular(line(C, A), line(C, B))
conclusions:
  - on(C, diameter_circle(A, B))
