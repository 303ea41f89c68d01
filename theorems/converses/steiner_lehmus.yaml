name: Steiner–Lehmus
description: A triangle with two equal angle bisectors is isosceles.
points:
  A: free
  B: free
  C: free
intersections:
  D: [bisector(A, B, C), line(A, C)]
  E: [bisector(A, C, B), line(A, B)]
hypotheses:
  - dist(B, D) = dist(C, E)
conclusions:
  - dist(A, B) = dist(A, C)
