name: Routh
description: >-
  Cevians that each cut a side in the ratio 1 to t enclose (t − 1)²/(t² + t + 1) of the area.
parameters: [t]
points:
  A: free
  B: free
  C: free
  D: divide(B, C, 1/(1 + t))
  E: divide(C, A, 1/(1 + t))
  F: divide(A, B, 1/(1 + t))
intersections:
  P: [line(A, D), line(B, E)]
  Q: [line(B, E), line(C, F)]
  R: [line(C, F), line(A, D)]
conclusions:
  - signed_area(P, Q, R)/signed_area(A, B, C) = (t - 1)^2/(t^2 + t + 1)
