name: Pappus with a point off its line
description: False, as the cross joins no longer meet on one line once C1 leaves its row.
points:
  A: free
  B: free
  A1: free
  B1: free
  C1: free
  C: on(line(A, B))
intersections:
  P: [line(A, B1), line(A1, B)]
  Q: [line(A, C1), line(A1, C)]
  S: [line(B, C1), line(B1, C)]
conclusions:
  - collinear(P, Q, S)
expect: disproved
