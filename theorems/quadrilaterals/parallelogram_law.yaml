name: Parallelogram law
description: >-
  The squares on the diagonals of a parallelogram add up to the squares on its four sides.
points:
  A: free
  B: free
  D: free
  C: translate(D, A, B)
conclusions:
  - dist(A, C)^2 + dist(B, D)^2 = 2*dist(A, B)^2 + 2*dist(A, D)^2
