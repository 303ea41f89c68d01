name: Converse of Ptolemy
description: >-
  If the product of the diagonals is the sum of the products of opposite sides, the quadrilateral is
  cyclic.
source: Classical
points: [A, B, C, D]
hypotheses:
  - dist(A, C)*dist(B, D) = dist(A, B)*dist(C, D) + dist(A, D)*dist(B, C)
conclusions:
  - concyclic(A, B, C, D)
