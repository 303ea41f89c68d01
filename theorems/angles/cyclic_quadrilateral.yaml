name: Opposite angles of a cyclic quadrilateral
description: Opposite angles of a convex cyclic quadrilateral add up to 180°.
points:
  A: free
  B: free
  C: free
  D: on(circle(A, B, C))
hypotheses:
  - opposite_sides(B, D, line(A, C))
conclusions:
  - angle(A, B, C) + angle(A, D, C) = 180
