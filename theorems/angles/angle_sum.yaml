name: Angle sum
description: The angles of a triangle add up to 180°.
points: [A, B, C]
conclusions:
  - angle(B, A, C) + angle(A, B, C) + angle(A, C, B) = 180
