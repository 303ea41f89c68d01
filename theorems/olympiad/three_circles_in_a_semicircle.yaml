name: Three circles in a semicircle
description: >-
  Two circles in a semicircle touch it, its diameter and the perpendicular from a point C of the
  arc. The incenter of the triangle on C is midway between their centers.
source: After IMO 1969, Problem 4
points:
  A: free
  B: free
  C: on(g)
  D: foot(C, line(A, B))
circles:
  g: diameter_circle(A, B)
  u: corner_circle(A, D, C, g)
  v: corner_circle(B, D, C, g)
conclusions:
  - midpoint(center(u), center(v)) = incenter(A, B, C)
