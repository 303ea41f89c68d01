name: Intercept theorem
description: >-
  A parallel to one side of a triangle divides the other two in the same ratio, and cuts off a
  similar triangle.
points:
  A: free
  B: free
  C: free
  D: on(line(A, B))
intersections:
  E: [parallel_through(D, line(B, C)), line(A, C)]
conclusions:
  - ratio(A, D, B) = ratio(A, E, C)
  - similar(A, D, E, A, B, C)
