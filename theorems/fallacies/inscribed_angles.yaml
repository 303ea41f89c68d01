name: Inscribed angles on either side
description: >-
  Angles inscribed on one chord are equal only when their vertices lie on the same side of it.
points:
  A: free
  B: free
  C: free
  D: on(circle(A, B, C))
conclusions:
  - angle(A, C, B) = angle(A, D, B)
expect: partial
