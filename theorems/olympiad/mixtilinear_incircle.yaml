name: Mixtilinear incircle
description: >-
  The circle that touches AB and AC in line with the incenter touches the circumcircle, on the line
  from the midpoint of arc BAC through the incenter.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  N: other_intersection(external_bisector(B, A, C), Ω, A)
  T: other_intersection(line(N, I), Ω, N)
circles:
  Ω: circle(A, B, C)
  ω: circle(J, E)
intersections:
  E: [perpendicular_through(I, line(A, I)), line(A, B)]
  J: [perpendicular_through(E, line(A, B)), line(A, I)]
conclusions:
  - tangent(ω, Ω)
  - on(T, ω)
