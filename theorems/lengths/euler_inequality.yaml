name: Euler's inequality
description: The circumradius is at least twice the inradius.
source: Classical
points: [A, B, C]
conclusions:
  - radius(circle(A, B, C)) >= 2*radius(incircle(A, B, C))
