name: Tangent and chord
description: >-
  The directed angle from a tangent to a chord equals the directed angle that the chord subtends on
  the circle.
points: [A, B, C]
lines:
  t: tangent_through(A, circle(A, B, C))
conclusions:
  - directed_angle(t, line(A, B)) = directed_angle(A, C, B)
