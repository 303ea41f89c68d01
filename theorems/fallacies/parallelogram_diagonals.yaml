name: A parallelogram has equal diagonals
description: False, unless the parallelogram is a rectangle.
points:
  A: free
  B: free
  D: free
  C: translate(D, A, B)
conclusions:
  - dist(A, C) = dist(B, D)
expect: disproved
