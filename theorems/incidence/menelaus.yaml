name: Menelaus
description: A transversal divides the sides of a triangle in ratios whose product is −1.
points:
  A: free
  B: free
  C: free
  D: on(line(B, C))
  E: on(line(C, A))
intersections:
  F: [line(D, E), line(A, B)]
conclusions:
  - ratio(B, D, C)*ratio(C, E, A)*ratio(A, F, B) = -1
