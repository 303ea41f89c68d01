name: Varignon
description: The midpoints of the sides of a quadrilateral form a parallelogram of half its area.
points:
  A: free
  B: free
  C: free
  D: free
  P: midpoint(A, B)
  Q: midpoint(B, C)
  R: midpoint(C, D)
  S: midpoint(D, A)
conclusions:
  - parallel(line(P, Q), line(S, R)) and parallel(line(Q, R), line(P, S))
  - area(A, B, C, D) = 2*area(P, Q, R, S)
