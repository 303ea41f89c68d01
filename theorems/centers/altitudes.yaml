name: Altitudes
description: The altitudes of a triangle pass through one point.
points:
  A: free
  B: free
  C: free
  D: foot(A, line(B, C))
  E: foot(B, line(C, A))
  F: foot(C, line(A, B))
conclusions:
  - concurrent(line(A, D), line(B, E), line(C, F))
