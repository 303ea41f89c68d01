name: Reim
description: Two lines through the common points of two circles cut them again in parallel chords.
points:
  A: free
  B: free
  P: free
  Q: free
  R: on(first)
  P': other_intersection(line(P, A), second, A)
  R': other_intersection(line(R, B), second, B)
circles:
  first: circle(A, B, P)
  second: circle(A, B, Q)
conclusions:
  - parallel(line(P, R), line(P', R'))
