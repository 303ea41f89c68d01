name: Langley's adventitious angles
description: In the 80-80-20 triangle, cevians at 60° and 50° to the base make an angle BEF of 30°.
points: [B, C]
lines:
  base: line(B, C)
intersections:
  A: [rotate(base, B, 80), rotate(base, C, -80)]
  E: [rotate(base, B, 60), line(A, C)]
  F: [rotate(base, C, -50), line(A, B)]
conclusions:
  - angle(B, E, F) = 30
