name: Gergonne point
description: >-
  The lines from the vertices to the points where the incircle touches the opposite sides pass
  through one point.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  D: foot(I, line(B, C))
  E: foot(I, line(C, A))
  F: foot(I, line(A, B))
conclusions:
  - concurrent(line(A, D), line(B, E), line(C, F))
