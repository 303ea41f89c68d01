name: Morley
description: >-
  Adjacent trisectors of the angles of a triangle meet in the vertices of an equilateral triangle.
points: [A, B, C]
intersections:
  P: [trisector(C, B, A), trisector(B, C, A)]
  Q: [trisector(A, C, B), trisector(C, A, B)]
  R: [trisector(B, A, C), trisector(A, B, C)]
conclusions:
  - dist(P, Q) = dist(Q, R)
  - dist(Q, R) = dist(R, P)
