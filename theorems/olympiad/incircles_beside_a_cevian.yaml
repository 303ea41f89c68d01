name: Incircles beside a cevian
description: >-
  The incenters on the two sides of a cevian lie on a circle with its foot and the point where the
  incircle touches the base.
points:
  A: free
  B: free
  C: free
  D: on(segment(B, C))
  P: incenter(A, B, D)
  Q: incenter(A, C, D)
  T: foot(incenter(A, B, C), line(B, C))
conclusions:
  - concyclic(P, Q, D, T)
