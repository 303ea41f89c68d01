name: Brianchon
description: The main diagonals of a hexagon whose sides touch a circle pass through one point.
points:
  O: free
  T1: free
  T2: on(ω)
  T3: on(ω)
  T4: on(ω)
  T5: on(ω)
  T6: on(ω)
circles:
  ω: circle(O, T1)
intersections:
  A: [tangent_through(T1, ω), tangent_through(T2, ω)]
  B: [tangent_through(T2, ω), tangent_through(T3, ω)]
  C: [tangent_through(T3, ω), tangent_through(T4, ω)]
  D: [tangent_through(T4, ω), tangent_through(T5, ω)]
  E: [tangent_through(T5, ω), tangent_through(T6, ω)]
  F: [tangent_through(T6, ω), tangent_through(T1, ω)]
conclusions:
  - concurrent(line(A, D), line(B, E), line(C, F))
