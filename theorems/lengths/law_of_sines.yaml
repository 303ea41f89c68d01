name: Law of sines
description: >-
  A side of a triangle is the circumcircle's diameter times the sine of the opposite angle.
points: [A, B, C]
conclusions:
  - dist(B, C) = 2*radius(circle(A, B, C))*sin(angle(B, A, C))
