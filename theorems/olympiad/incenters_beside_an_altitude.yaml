name: Incenters beside an altitude
description: >-
  The altitude cuts a right triangle in two. The line through the two incenters cuts off an
  isosceles triangle with at most half the area.
source: After IMO 1988, Problem 5
points:
  B: free
  C: free
  A: on(diameter_circle(B, C))
  D: foot(A, line(B, C))
  I: incenter(A, B, D)
  J: incenter(A, C, D)
  K: intersection(line(I, J), line(A, B))
  L: intersection(line(I, J), line(A, C))
conclusions:
  - dist(A, K) = dist(A, D)
  - dist(A, L) = dist(A, D)
  - area(A, B, C) >= 2*area(A, K, L)
