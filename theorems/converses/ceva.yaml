name: Converse of Ceva
description: >-
  Cevians that divide the sides in ratios whose product is 1 are concurrent, unless they are
  parallel.
points:
  A: free
  B: free
  C: free
  D: on(line(B, C))
  E: on(line(C, A))
  F: on(line(A, B))
hypotheses:
  - ratio(B, D, C)*ratio(C, E, A)*ratio(A, F, B) = 1
nondegenerate:
  - not parallel(line(A, D), line(B, E))
conclusions:
  - concurrent(line(A, D), line(B, E), line(C, F))
