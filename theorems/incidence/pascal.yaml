name: Pascal
description: The opposite sides of a hexagon inscribed in a circle meet on one line.
points:
  O: free
  A: free
  B: on(ω)
  C: on(ω)
  D: on(ω)
  E: on(ω)
  F: on(ω)
circles:
  ω: circle(O, A)
intersections:
  P: [line(A, B), line(D, E)]
  Q: [line(B, C), line(E, F)]
  R: [line(C, D), line(F, A)]
conclusions:
  - collinear(P, Q, R)
