name: Exercise 20
description: A parallelogram is a square if and only if its diagonals are perpendicular and equal.
points:
  A: free
  B: free
  D: free
  C: translate(D, A, B)
hypotheses:
  - perpendicular(line(A, C), line(B, D))
  - dist(A, C) = dist(B, D)
nondegenerate:
  - A != B
conclusions:
  - perpendicular(line(A, B), line(A, D))
  - dist(A, B) = dist(A, D)
converse: true
