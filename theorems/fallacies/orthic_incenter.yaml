name: The orthocenter is the orthic triangle's incenter
description: True in an acute triangle only, for in an obtuse one it is an excenter.
points:
  A: free
  B: free
  C: free
  D: foot(A, line(B, C))
  E: foot(B, line(C, A))
  F: foot(C, line(A, B))
conclusions:
  - orthocenter(A, B, C) = incenter(D, E, F)
expect: partial
