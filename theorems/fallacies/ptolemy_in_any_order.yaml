name: Ptolemy in any order
description: Ptolemy's equation holds only when AC and BD are the diagonals.
points:
  A: free
  B: free
  C: free
  D: on(circle(A, B, C))
conclusions:
  - dist(A, C)*dist(B, D) = dist(A, B)*dist(C, D) + dist(A, D)*dist(B, C)
expect: partial
