name: Medians
description: The medians of a triangle pass through one point, two thirds of the way along each.
points:
  A: free
  B: free
  C: free
  D: midpoint(B, C)
  E: midpoint(C, A)
  F: midpoint(A, B)
intersections:
  G: [line(B, E), line(C, F)]
conclusions:
  - collinear(A, G, D)
  - ratio(A, G, D) = 2
