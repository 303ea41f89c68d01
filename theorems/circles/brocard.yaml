name: Brocard
description: >-
  The center of a cyclic quadrilateral's circle is the orthocenter of its diagonal triangle.
points:
  O: free
  A: free
  B: on(ω)
  C: on(ω)
  D: on(ω)
circles:
  ω: circle(O, A)
intersections:
  P: [line(A, B), line(C, D)]
  Q: [line(A, D), line(B, C)]
  R: [line(A, C), line(B, D)]
conclusions:
  - O = orthocenter(P, Q, R)
