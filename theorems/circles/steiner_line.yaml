name: Steiner line
description: >-
  The reflections of a point of the circumcircle in the sides lie on a line through the orthocenter.
points:
  A: free
  B: free
  C: free
  P: on(circle(A, B, C))
  D: reflect(P, line(B, C))
  E: reflect(P, line(C, A))
  F: reflect(P, line(A, B))
  H: orthocenter(A, B, C)
conclusions:
  - collinear(D, E, F, H)
