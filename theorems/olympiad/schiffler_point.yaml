name: Schiffler point
description: >-
  The Euler lines of a triangle and of the three triangles that its incenter makes with the sides
  pass through one point.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
lines:
  e: line(circumcenter(A, B, C), centroid(A, B, C))
  ea: line(circumcenter(I, B, C), centroid(I, B, C))
  eb: line(circumcenter(A, I, C), centroid(A, I, C))
  ec: line(circumcenter(A, B, I), centroid(A, B, I))
conclusions:
  - concurrent(e, ea, eb, ec)
