name: Angle bisectors
description: The bisectors of the angles of a triangle pass through one point.
points: [A, B, C]
conclusions:
  - concurrent(bisector(C, A, B), bisector(A, B, C), bisector(B, C, A))
