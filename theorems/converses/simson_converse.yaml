name: Converse of Simson
description: A point whose feet on the sides of a triangle are collinear lies on the circumcircle.
points:
  A: free
  B: free
  C: free
  P: free
  D: foot(P, line(B, C))
  E: foot(P, line(C, A))
  F: foot(P, line(A, B))
hypotheses:
  - collinear(D, E, F)
conclusions:
  - concyclic(A, B, C, P)
