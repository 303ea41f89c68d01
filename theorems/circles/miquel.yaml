name: Miquel
description: >-
  With a point on each side of a triangle, the three circles through a vertex and its two
  neighbouring points share a point.
points:
  A: free
  B: free
  C: free
  D: on(line(B, C))
  E: on(line(C, A))
  F: on(line(A, B))
  M: other_intersection(circle(A, E, F), circle(B, F, D), F)
conclusions:
  - concyclic(C, D, E, M)
