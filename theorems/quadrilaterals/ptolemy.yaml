name: Ptolemy
description: >-
  In a convex cyclic quadrilateral, the product of the diagonals is the sum of the products of
  opposite sides.
points:
  A: free
  B: free
  C: free
  D: on(circle(A, B, C))
hypotheses:
  - opposite_sides(B, D, line(A, C))
conclusions:
  - dist(A, C)*dist(B, D) = dist(A, B)*dist(C, D) + dist(A, D)*dist(B, C)
