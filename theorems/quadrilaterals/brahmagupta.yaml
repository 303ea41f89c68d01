name: Brahmagupta
description: >-
  If a cyclic quadrilateral has perpendicular diagonals, the perpendicular from their crossing to a
  side bisects the opposite side.
points:
  A: free
  B: free
  C: free
  P: foot(B, line(A, C))
  D: other_intersection(line(B, P), circle(A, B, C), B)
conclusions:
  - on(midpoint(A, D), perpendicular_through(P, line(B, C)))
