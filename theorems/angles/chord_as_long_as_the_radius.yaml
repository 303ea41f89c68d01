name: A chord as long as the radius
description: From the longer arc, such a chord is seen under 30°.
points:
  A: free
  B: free
  C: free
  O: circumcenter(A, B, C)
hypotheses:
  - dist(A, B) = dist(O, A)
  - same_side(O, C, line(A, B))
conclusions:
  - angle(A, C, B) = 30
