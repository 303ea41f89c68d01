name: Van Schooten
description: From a point on the arc BC of an equilateral triangle's circumcircle, PA = PB + PC.
points:
  A: free
  B: free
  C: rotate(B, A, 60)
  P: on(circle(A, B, C))
hypotheses:
  - opposite_sides(P, A, line(B, C))
conclusions:
  - dist(P, A) = dist(P, B) + dist(P, C)
