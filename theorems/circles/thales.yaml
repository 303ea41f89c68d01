name: Thales
description: An angle inscribed in a semicircle is a right angle.
points:
  A: free
  B: free
  C: on(diameter_circle(A, B))
conclusions:
  - angle(A, C, B) = 90
