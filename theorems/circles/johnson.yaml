name: Johnson
description: >-
  Three equal circles through one point meet again in three points that lie on a circle of the same
  size.
parameters: [r]
points:
  H: free
  O1: on(circle(H, r))
  O2: on(circle(H, r))
  O3: on(circle(H, r))
  A: other_intersection(circle(O2, H), circle(O3, H), H)
  B: other_intersection(circle(O3, H), circle(O1, H), H)
  C: other_intersection(circle(O1, H), circle(O2, H), H)
conclusions:
  - radius(circle(A, B, C)) = dist(H, O1)
