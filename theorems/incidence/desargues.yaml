name: Desargues
description: >-
  If two triangles are in perspective from a point, their corresponding sides meet on one line.
points:
  O: free
  A: free
  B: free
  C: free
  A': on(line(O, A))
  B': on(line(O, B))
  C': on(line(O, C))
intersections:
  P: [line(B, C), line(B', C')]
  Q: [line(C, A), line(C', A')]
  R: [line(A, B), line(A', B')]
conclusions:
  - collinear(P, Q, R)
