name: Japanese theorem
description: >-
  The incenters of the four triangles on the vertices of a convex cyclic quadrilateral form a
  rectangle.
points:
  A: free
  B: free
  C: free
  D: on(circle(A, B, C))
  P: incenter(D, A, B)
  Q: incenter(A, B, C)
  R: incenter(B, C, D)
  S: incenter(C, D, A)
hypotheses:
  - opposite_sides(B, D, line(A, C))
conclusions:
  - perpendicular(line(P, Q), line(Q, R))
  - midpoint(P, R) = midpoint(Q, S)
