name: Base angles
description: The angles at the base of an isosceles triangle are equal.
points:
  A: free
  B: free
  C: on(circle(A, B))
conclusions:
  - angle(A, B, C) = angle(A, C, B)
