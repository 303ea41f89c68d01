name: Haruki's three circles
description: >-
  Where three circles cross in pairs, alternate sides of a hexagon on the six crossings have equal
  products.
points: [O1, O2, O3, T1, T2, T3]
circles:
  c1: circle(O1, T1)
  c2: circle(O2, T2)
  c3: circle(O3, T3)
intersections:
  A: [c2, c3]
  A': [c2, c3]
  B: [c3, c1]
  B': [c3, c1]
  C: [c1, c2]
  C': [c1, c2]
conclusions:
  - dist(A, B')*dist(B, C')*dist(C, A') = dist(B', C)*dist(C', A)*dist(A', B)
