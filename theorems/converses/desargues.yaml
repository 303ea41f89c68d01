name: Converse of Desargues
description: >-
  If corresponding sides of two triangles meet on one line, the triangles are in perspective from a
  point.
points: [A, B, C, A', B', C']
intersections:
  P: [line(B, C), line(B', C')]
  Q: [line(C, A), line(C', A')]
  R: [line(A, B), line(A', B')]
hypotheses:
  - collinear(P, Q, R)
nondegenerate:
  - not parallel(line(A, A'), line(B, B'))
conclusions:
  - concurrent(line(A, A'), line(B, B'), line(C, C'))
