name: Two sides that are three times the third
description: >-
  If AB + AC = 3 BC, the points of the incircle opposite its contacts with AB and AC lie on a circle
  with B and C.
source: After IMO Shortlist 2005, G1
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
  D: foot(I, line(A, B))
  E: foot(I, line(A, C))
  K: reflect(D, I)
  L: reflect(E, I)
hypotheses:
  - dist(A, B) + dist(A, C) = 3*dist(B, C)
conclusions:
  - concyclic(B, C, K, L)
