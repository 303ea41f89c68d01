name: A circle that touches an excircle
description: >-
  The circle through A and two contacts of the excircle cuts BC in P and Q. The circle through these
  and the middle of AD touches the excircle.
source: After IMO Shortlist 2017, G4
points:
  A: free
  B: free
  C: free
  J: excenter(A, B, C)
  D: foot(J, line(B, C))
  E: foot(J, line(C, A))
  F: foot(J, line(A, B))
  P: intersection(circle(A, E, F), line(B, C))
  Q: intersection(circle(A, E, F), line(B, C))
  M: midpoint(A, D)
conclusions:
  - tangent(circle(M, P, Q), excircle(A, B, C))
