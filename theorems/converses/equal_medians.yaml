name: Two equal medians
description: A triangle has two equal medians if and only if it is isosceles.
points:
  A: free
  B: free
  C: free
  E: midpoint(C, A)
  F: midpoint(A, B)
hypotheses:
  - dist(B, E) = dist(C, F)
conclusions:
  - dist(A, B) = dist(A, C)
converse: true
