name: The perpendicular is shortest
description: The foot of the perpendicular is nearer to a point than any other point of the line.
points:
  A: free
  B: free
  P: free
  F: foot(P, line(A, B))
nondegenerate:
  - F != A
conclusions:
  - dist(P, F) < dist(P, A)
