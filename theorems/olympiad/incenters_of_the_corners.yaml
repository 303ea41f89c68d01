name: Incenters of the corners
description: >-
  The incircle's contacts cut three corners off a triangle. Their incenters lie on the incircle, and
  their lines to the opposite contacts meet in one point.
source: Classical
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  D: foot(I, line(B, C))
  E: foot(I, line(C, A))
  F: foot(I, line(A, B))
  P: incenter(A, E, F)
  Q: incenter(B, F, D)
  R: incenter(C, D, E)
conclusions:
  - concurrent(line(D, P), line(E, Q), line(F, R))
  - on(P, incircle(A, B, C))
