name: Inradii over exradii
description: >-
  A cevian cuts a triangle in two. The ratios of inradius to exradius in the two parts multiply to
  that of the whole.
source: After IMO 1970, Problem 1
points:
  A: free
  B: free
  C: free
  M: on(segment(A, B))
conclusions:
  - radius(incircle(A, M, C))/radius(excircle(C, A, M))*radius(incircle(B, M, C))/radius(excircle(C, M, B)) = radius(incircle(A, B, C))/radius(excircle(C, A, B))
