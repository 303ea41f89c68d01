name: Two paths of equal length
description: >-
  The sides of a quadrilateral around a circle with center I are extended to the circle AIC. Two
  closed paths along them are equally long.
source: After IMO 2021, Problem 4
points:
  I: free
  T1: free
  T2: on(w)
  T3: on(w)
  T4: on(w)
  A: intersection(tangent_through(T4, w), tangent_through(T1, w))
  B: intersection(tangent_through(T1, w), tangent_through(T2, w))
  C: intersection(tangent_through(T2, w), tangent_through(T3, w))
  D: intersection(tangent_through(T3, w), tangent_through(T4, w))
  X: other_intersection(line(B, A), g, A)
  Z: other_intersection(line(B, C), g, C)
  Y: other_intersection(line(A, D), g, A)
  T: other_intersection(line(C, D), g, C)
circles:
  w: circle(I, T1)
  g: circle(A, I, C)
hypotheses:
  - between(B, A, X)
  - between(B, C, Z)
  - between(A, D, Y)
  - between(C, D, T)
  - between(A, T1, B)
  - between(B, T2, C)
  - between(C, T3, D)
  - between(D, T4, A)
conclusions:
  - dist(A, D) + dist(D, T) + dist(T, X) + dist(X, A) = dist(C, D) + dist(D, Y) + dist(Y, Z) + dist(Z, C)
