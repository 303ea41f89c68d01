name: Miquel point of four lines
description: The circumcircles of the four triangles that four lines form share a point.
points:
  A: free
  B: free
  C: free
  D: free
  M: other_intersection(circle(E, A, D), circle(E, B, C), E)
intersections:
  E: [line(A, B), line(C, D)]
  F: [line(A, D), line(B, C)]
conclusions:
  - concyclic(F, A, B, M)
  - concyclic(F, C, D, M)
