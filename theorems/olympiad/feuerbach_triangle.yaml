name: The Feuerbach triangle
description: >-
  The lines from the vertices to where the nine-point circle touches the excircles meet on the line
  through its center and the incenter.
source: Classical
points:
  A: free
  B: free
  C: free
  N: center(n)
  P: foot(N, radical_axis(n, excircle(A, B, C)))
  Q: foot(N, radical_axis(n, excircle(B, C, A)))
  R: foot(N, radical_axis(n, excircle(C, A, B)))
circles:
  n: circle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
conclusions:
  - concurrent(line(A, P), line(B, Q), line(C, R), line(N, incenter(A, B, C)))
