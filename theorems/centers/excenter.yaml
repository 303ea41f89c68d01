name: Excenter
description: >-
  The external bisectors at two vertices of a triangle meet on the internal bisector at the third.
points: [A, B, C]
intersections:
  J: [external_bisector(A, B, C), external_bisector(B, C, A)]
conclusions:
  - on(J, bisector(B, A, C))
