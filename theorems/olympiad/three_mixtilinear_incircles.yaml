name: Three mixtilinear incircles
description: >-
  The lines from the vertices to where their mixtilinear incircles touch the circumcircle meet on
  the line through the circumcenter and the incenter.
source: Classical
points:
  A: free
  B: free
  C: free
  O: center(g)
  P: foot(O, radical_axis(u, g))
  Q: foot(O, radical_axis(v, g))
  R: foot(O, radical_axis(w, g))
circles:
  g: circle(A, B, C)
  u: corner_circle(B, A, C, g)
  v: corner_circle(C, B, A, g)
  w: corner_circle(A, C, B, g)
conclusions:
  - concurrent(line(A, P), line(B, Q), line(C, R), line(O, incenter(A, B, C)))
