name: Nine-point circle
description: >-
  The midpoints of the sides, the feet of the altitudes and the points halfway from the orthocenter
  to the vertices lie on one circle.
points:
  A: free
  B: free
  C: free
  H: orthocenter(A, B, C)
  Ma: midpoint(B, C)
  Mb: midpoint(C, A)
  Mc: midpoint(A, B)
  Ha: foot(A, line(B, C))
  Hb: foot(B, line(C, A))
  Hc: foot(C, line(A, B))
  Ea: midpoint(A, H)
  Eb: midpoint(B, H)
  Ec: midpoint(C, H)
conclusions:
  - concyclic(Ma, Mb, Mc, Ha, Hb, Hc, Ea, Eb, Ec)
  - center(circle(Ma, Mb, Mc)) = midpoint(H, circumcenter(A, B, C))
