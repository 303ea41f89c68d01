name: Stewart
description: >-
  The length of a cevian follows from the sides and the two parts into which it cuts the base.
points:
  A: free
  B: free
  C: free
  D: on(segment(B, C))
conclusions:
  - dist(A, B)^2*dist(D, C) + dist(A, C)^2*dist(B, D) = dist(B, C)*(dist(A, D)^2 + dist(B, D)*dist(D, C))
