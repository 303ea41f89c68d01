name: Right triangle bisected through its right vertex
description: >-
  If the perpendicular bisector of the hypotenuse passes through the right vertex, the triangle is
  isosceles.
points:
  O: free
  A: free
  B: on(perpendicular_through(O, line(O, A)))
hypotheses:
  - on(O, perpendicular_bisector(A, B))
conclusions:
  - dist(O, A) = dist(O, B)
