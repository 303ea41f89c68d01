name: Isogonal altitude and median
description: >-
  If the altitude and the median from A are mirror images in the bisector, the triangle is isosceles
  or has a right angle at A.
points:
  A: free
  B: free
  C: free
  M: midpoint(B, C)
lines:
  altitude: perpendicular_through(A, line(B, C))
hypotheses:
  - directed_angle(line(A, B), altitude) = directed_angle(M, A, C)
conclusions:
  - dist(A, B) = dist(A, C) or angle(B, A, C) = 90
