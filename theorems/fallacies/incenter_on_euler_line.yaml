name: The incenter on the Euler line
description: False, as the incenter lies on the Euler line only in an isosceles triangle.
points:
  A: free
  B: free
  C: free
  O: circumcenter(A, B, C)
  H: orthocenter(A, B, C)
  I: incenter(A, B, C)
conclusions:
  - collinear(O, H, I)
expect: disproved
