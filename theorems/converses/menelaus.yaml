name: Converse of Menelaus
description: >-
  Points that divide the sides of a triangle in ratios whose product is −1 lie on one line.
points:
  A: free
  B: free
  C: free
  D: on(line(B, C))
  E: on(line(C, A))
  F: on(line(A, B))
hypotheses:
  - ratio(B, D, C)*ratio(C, E, A)*ratio(A, F, B) = -1
conclusions:
  - collinear(D, E, F)
