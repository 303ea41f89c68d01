name: Sawayama–Thébault
description: >-
  The two circles that touch a cevian, the base and the circumcircle from within have centers in
  line with the incenter.
points:
  A: free
  B: free
  C: free
  D: on(segment(B, C))
  O: circumcenter(A, B, C)
  I: incenter(A, B, C)
  P: on(bisector(A, D, B))
  Q: on(bisector(A, D, C))
lines:
  base: line(B, C)
hypotheses:
  - same_side(P, A, base)
  - same_side(Q, A, base)
  - dist(O, P) + dist(P, base) = dist(O, A)
  - dist(O, Q) + dist(Q, base) = dist(O, A)
conclusions:
  - collinear(P, I, Q)
