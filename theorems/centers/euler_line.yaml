name: Euler line
description: The centroid lies a third of the way from the circumcenter to the orthocenter.
points:
  A: free
  B: free
  C: free
  O: circumcenter(A, B, C)
  G: centroid(A, B, C)
  H: orthocenter(A, B, C)
conclusions:
  - collinear(O, G, H)
  - dist(G, H) = 2*dist(O, G)
