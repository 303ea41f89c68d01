name: Butterfly
description: >-
  Two chords through the midpoint M of a third have cross joins that cut it equally far from M.
points:
  O: free
  P: free
  Q: on(ω)
  A: on(ω)
  C: on(ω)
  M: midpoint(P, Q)
  B: other_intersection(line(A, M), ω, A)
  D: other_intersection(line(C, M), ω, C)
circles:
  ω: circle(O, P)
intersections:
  X: [line(A, D), line(P, Q)]
  Y: [line(B, C), line(P, Q)]
conclusions:
  - M = midpoint(X, Y)
