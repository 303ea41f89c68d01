name: The incircle and the middle of an altitude
description: >-
  The line from the incircle's contact with BC to the middle of the altitude from A meets the
  incircle again where a circle through B and C touches it.
source: After IMO Shortlist 2002, G7
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  K: foot(I, line(B, C))
  D: foot(A, line(B, C))
  M: midpoint(A, D)
  N: other_intersection(line(K, M), w, K)
circles:
  w: incircle(A, B, C)
conclusions:
  - tangent(circle(B, C, N), w)
