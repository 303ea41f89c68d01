name: Inversion of a line
description: Inversion takes a line that misses the center to a circle through the center.
points:
  O: free
  T: free
  A: free
  B: free
  C: on(line(A, B))
  A': invert(A, ω)
  B': invert(B, ω)
  C': invert(C, ω)
circles:
  ω: circle(O, T)
conclusions:
  - concyclic(O, A', B', C')
