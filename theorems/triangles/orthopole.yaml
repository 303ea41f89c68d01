name: Orthopole
description: >-
  Project each vertex onto a line, and the perpendiculars from the projections to the opposite sides
  are concurrent.
points:
  A: free
  B: free
  C: free
  P: free
  Q: free
  D: foot(A, l)
  E: foot(B, l)
  F: foot(C, l)
lines:
  l: line(P, Q)
  a: perpendicular_through(D, line(B, C))
  b: perpendicular_through(E, line(C, A))
  c: perpendicular_through(F, line(A, B))
conclusions:
  - concurrent(a, b, c)
