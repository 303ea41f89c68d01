name: Power of a point
description: >-
  On every secant through a point, the product of the distances to the circle is the same.
points:
  O: free
  A: free
  P: free
  C: on(ω)
  B: other_intersection(line(P, A), ω, A)
  D: other_intersection(line(P, C), ω, C)
circles:
  ω: circle(O, A)
conclusions:
  - dist(P, A)*dist(P, B) = dist(P, C)*dist(P, D)
