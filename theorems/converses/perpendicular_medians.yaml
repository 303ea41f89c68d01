name: Perpendicular medians
description: The medians from B and C are perpendicular if and only if b² + c² = 5a².
points:
  A: free
  B: free
  C: free
  E: midpoint(C, A)
  F: midpoint(A, B)
hypotheses:
  - perpendicular(line(B, E), line(C, F))
conclusions:
  - dist(C, A)^2 + dist(A, B)^2 = 5*dist(B, C)^2
converse: true
