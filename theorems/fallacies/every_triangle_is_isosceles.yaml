name: Every triangle is isosceles
description: >-
  The well-known false proof draws an angle's bisector meeting the perpendicular bisector of the
  opposite side inside the triangle, where it never does.
source: Classical
points:
  A: free
  B: free
  C: free
  P: intersection(bisector(B, A, C), perpendicular_bisector(B, C))
hypotheses:
  - inside(P, A, B, C)
conclusions:
  - dist(A, B) = dist(A, C)
expect: inconsistent
