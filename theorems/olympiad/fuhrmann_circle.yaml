name: Fuhrmann circle
description: >-
  The midpoints of the circumcircle's three arcs, each reflected in its side, lie on a circle with
  the orthocenter.
points:
  A: free
  B: free
  C: free
  H: orthocenter(A, B, C)
  D: other_intersection(bisector(C, A, B), Ω, A)
  E: other_intersection(bisector(A, B, C), Ω, B)
  F: other_intersection(bisector(B, C, A), Ω, C)
  D': reflect(D, line(B, C))
  E': reflect(E, line(C, A))
  F': reflect(F, line(A, B))
circles:
  Ω: circle(A, B, C)
conclusions:
  - concyclic(D', E', F', H)
