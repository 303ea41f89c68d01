name: Four incircles on the diagonals
description: >-
  The incircles on the two sides of a quadrilateral's diagonal touch it as far apart as those of the
  other diagonal do.
points:
  A: free
  B: free
  C: free
  D: free
  P: foot(incenter(A, B, C), line(A, C))
  Q: foot(incenter(A, D, C), line(A, C))
  R: foot(incenter(B, A, D), line(B, D))
  S: foot(incenter(B, C, D), line(B, D))
conclusions:
  - dist(P, Q) = dist(R, S)
