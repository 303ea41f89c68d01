name: Fermat point
description: >-
  The segments from the vertices to the tips of equilateral triangles on the opposite sides are
  equal, and their lines concurrent.
points:
  A: free
  B: free
  C: free
  D: rotate(C, B, -60)
  E: rotate(A, C, -60)
  F: rotate(B, A, -60)
conclusions:
  - concurrent(line(A, D), line(B, E), line(C, F))
  - dist(A, D) = dist(B, E) and dist(B, E) = dist(C, F)
