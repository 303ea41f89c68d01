name: Incenters at the orthic triangle
description: >-
  The feet of the altitudes cut corners off an acute triangle. The incenters of two corners lie on a
  parallel to the line of centers of the circles ACI1 and BCI2.
source: After IMO Shortlist 2012, G3
points:
  A: free
  B: free
  C: free
  D: foot(A, line(B, C))
  E: foot(B, line(C, A))
  F: foot(C, line(A, B))
  I1: incenter(A, E, F)
  I2: incenter(B, D, F)
  O1: circumcenter(A, C, I1)
  O2: circumcenter(B, C, I2)
hypotheses:
  - angle(B, A, C) < 90
  - angle(A, B, C) < 90
  - angle(A, C, B) < 90
conclusions:
  - parallel(line(I1, I2), line(O1, O2))
