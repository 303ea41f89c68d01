name: Exterior angle
description: An exterior angle of a triangle is the sum of the two opposite interior angles.
points:
  A: free
  B: free
  C: free
  D: on(ray(B, C))
hypotheses:
  - between(B, C, D)
conclusions:
  - angle(A, C, D) = angle(B, A, C) + angle(A, B, C)
