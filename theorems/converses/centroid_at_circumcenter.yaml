name: Centroid at the circumcenter
description: A triangle whose centroid is its circumcenter is equilateral.
points: [A, B, C]
hypotheses:
  - centroid(A, B, C) = circumcenter(A, B, C)
conclusions:
  - dist(A, B) = dist(B, C)
  - dist(B, C) = dist(C, A)
