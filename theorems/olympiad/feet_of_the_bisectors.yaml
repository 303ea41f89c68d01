name: Circle through the feet of the bisectors
description: >-
  The circle through the feet of the angle bisectors passes through the point where the incircle
  touches the nine-point circle.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  T: foot(I, radical_axis(incircle(A, B, C), nine_point))
circles:
  nine_point: circle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
intersections:
  D: [line(A, I), line(B, C)]
  E: [line(B, I), line(C, A)]
  F: [line(C, I), line(A, B)]
conclusions:
  - concyclic(D, E, F, T)
