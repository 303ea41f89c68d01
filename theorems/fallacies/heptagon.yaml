name: An approximate heptagon
description: >-
  False by a fifth of a percent, as half the side of an inscribed equilateral triangle is not quite
  the side of a regular heptagon.
points:
  O: free
  A: free
  B: rotate(A, O, 120)
  C: rotate(A, O, 360/7)
conclusions:
  - dist(A, C) = dist(A, B)/2
expect: disproved
