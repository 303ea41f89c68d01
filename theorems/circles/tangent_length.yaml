name: Tangent length
description: The square of a tangent from a point is the power of that point.
points:
  O: free
  A: free
  P: free
  T: foot(O, t)
lines:
  t: tangent_through(P, ω)
circles:
  ω: circle(O, A)
conclusions:
  - dist(P, T)^2 = power(P, ω)
