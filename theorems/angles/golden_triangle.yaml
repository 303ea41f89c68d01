name: The golden triangle
description: >-
  An isosceles triangle that a cevian cuts into two isosceles triangles, with AD = DB = BC, has an
  apex of 36°.
source: After Euclid's Elements, IV.10
points:
  A: free
  B: free
  C: free
  D: on(segment(A, C))
hypotheses:
  - dist(A, B) = dist(A, C)
  - dist(A, D) = dist(D, B)
  - dist(D, B) = dist(B, C)
conclusions:
  - angle(B, A, C) = 36
