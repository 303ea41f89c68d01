name: Radical center
description: The radical axes of three circles, taken in pairs, pass through one point.
points: [O1, A1, O2, A2, O3, A3]
circles:
  c1: circle(O1, A1)
  c2: circle(O2, A2)
  c3: circle(O3, A3)
conclusions:
  - concurrent(radical_axis(c1, c2), radical_axis(c2, c3), radical_axis(c3, c1))
