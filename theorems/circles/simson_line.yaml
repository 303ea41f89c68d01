name: Simson line
description: >-
  The feet of the perpendiculars from a point of the circumcircle to the sides of a triangle lie on
  one line.
points:
  A: free
  B: free
  C: free
  P: on(circle(A, B, C))
  D: foot(P, line(B, C))
  E: foot(P, line(C, A))
  F: foot(P, line(A, B))
conclusions:
  - collinear(D, E, F)
