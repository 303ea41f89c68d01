name: Diagonals of a parallelogram
description: If opposite sides of a quadrilateral are parallel, its diagonals bisect each other.
points: [A, B, C, D]
hypotheses:
  - parallel(line(A, B), line(D, C))
  - parallel(line(A, D), line(B, C))
conclusions:
  - midpoint(A, C) = midpoint(B, D)
