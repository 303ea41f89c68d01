name: Reflections of the orthocenter
description: >-
  The reflections of the orthocenter in a side and in that side's midpoint lie on the circumcircle.
points:
  A: free
  B: free
  C: free
  H: orthocenter(A, B, C)
  X: reflect(H, line(B, C))
  Y: reflect(H, midpoint(B, C))
conclusions:
  - on(X, circle(A, B, C))
  - on(Y, circle(A, B, C))
