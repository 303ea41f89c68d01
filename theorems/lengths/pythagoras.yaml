name: Pythagoras
description: The square on the hypotenuse is the sum of the squares on the legs.
points:
  A: free
  C: free
  B: on(perpendicular_through(C, line(A, C)))
conclusions:
  - dist(A, B)^2 = dist(A, C)^2 + dist(B, C)^2
