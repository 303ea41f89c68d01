name: Van Aubel
description: >-
  The centers of squares on opposite sides of a quadrilateral are joined by two equal, perpendicular
  segments.
points:
  A: free
  B: free
  C: free
  D: free
  P: midpoint(B, rotate(B, A, -90))
  Q: midpoint(C, rotate(C, B, -90))
  R: midpoint(D, rotate(D, C, -90))
  S: midpoint(A, rotate(A, D, -90))
conclusions:
  - dist(P, R) = dist(Q, S)
  - perpendicular(line(P, R), line(Q, S))
