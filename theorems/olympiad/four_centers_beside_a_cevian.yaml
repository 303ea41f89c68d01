name: Four centers beside a cevian
description: >-
  A cevian cuts a triangle in two. The line through the two incenters and the line through the two
  excenters meet on the base.
source: Classical
points:
  A: free
  B: free
  C: free
  D: on(segment(B, C))
  I: incenter(A, B, D)
  J: incenter(A, C, D)
  K: excenter(A, B, D)
  L: excenter(A, C, D)
conclusions:
  - concurrent(line(I, J), line(K, L), line(B, C))
