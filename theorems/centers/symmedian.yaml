name: Symmedian
description: >-
  The reflection of a median in the bisector from the same vertex passes through the pole of the
  opposite side.
points:
  A: free
  B: free
  C: free
  M: midpoint(B, C)
circles:
  Ω: circle(A, B, C)
intersections:
  T: [tangent_through(B, Ω), tangent_through(C, Ω)]
conclusions:
  - on(T, reflect(line(A, M), bisector(B, A, C)))
