name: Angle bisector theorem
description: An angle bisector divides the opposite side in the ratio of the adjacent sides.
points: [A, B, C]
intersections:
  D: [bisector(B, A, C), line(B, C)]
conclusions:
  - dist(B, D)/dist(D, C) = dist(A, B)/dist(A, C)
