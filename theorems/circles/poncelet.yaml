name: Poncelet for triangles
description: >-
  The tangents to the incircle from any point of the circumcircle cut out a chord that touches the
  incircle too.
source: Classical
points:
  A: free
  B: free
  C: free
  P: on(g)
  Q: other_intersection(s, g, P)
  R: other_intersection(reflect(s, line(P, center(w))), g, P)
lines:
  s: tangent_through(P, w)
circles:
  g: circle(A, B, C)
  w: incircle(A, B, C)
conclusions:
  - tangent(line(Q, R), w)
