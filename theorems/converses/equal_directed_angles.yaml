name: Converse of the inscribed angle theorem
description: >-
  Two points that see a segment under the same directed angle lie on a circle with its ends.
points: [A, B, C, D]
hypotheses:
  - directed_angle(A, C, B) = directed_angle(A, D, B)
conclusions:
  - concyclic(A, B, C, D)
