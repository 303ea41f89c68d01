name: Feuerbach
description: The nine-point circle touches the incircle and the three excircles.
points: [A, B, C]
circles:
  nine_point: circle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
conclusions:
  - tangent(nine_point, incircle(A, B, C))
  - tangent(nine_point, excircle(A, B, C))
  - tangent(nine_point, excircle(B, C, A))
  - tangent(nine_point, excircle(C, A, B))
