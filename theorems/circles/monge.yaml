name: Monge
description: >-
  The outer common tangents of three circles, taken in pairs, meet in three points of one line.
source: Classical
points:
  O1: free
  O2: free
  O3: free
  T1: free
  T2: free
  T3: free
  P: intersection(common_tangent(u, v), line(O1, O2))
  Q: intersection(common_tangent(v, w), line(O2, O3))
  R: intersection(common_tangent(w, u), line(O3, O1))
circles:
  u: circle(O1, T1)
  v: circle(O2, T2)
  w: circle(O3, T3)
conclusions:
  - collinear(P, Q, R)
