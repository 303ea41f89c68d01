name: Nagel line
description: >-
  The lines from the vertices to the opposite excircles' points of contact meet on the line through
  the incenter and the centroid.
points:
  A: free
  B: free
  C: free
  D: foot(excenter(A, B, C), line(B, C))
  E: foot(excenter(B, C, A), line(C, A))
  F: foot(excenter(C, A, B), line(A, B))
  I: incenter(A, B, C)
  G: centroid(A, B, C)
intersections:
  N: [line(A, D), line(B, E)]
conclusions:
  - collinear(C, N, F)
  - collinear(I, G, N)
