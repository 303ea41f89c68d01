name: Incenter–excenter lemma
description: >-
  The bisector from A meets the circumcircle again at a point equally far from B, C, the incenter
  and the excenter.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  J: excenter(A, B, C)
  M: other_intersection(line(A, I), circle(A, B, C), A)
conclusions:
  - dist(M, B) = dist(M, C)
  - dist(M, B) = dist(M, I)
  - M = midpoint(I, J)
