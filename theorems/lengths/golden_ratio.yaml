name: Golden ratio in the pentagon
description: The diagonal of a regular pentagon is the golden ratio times its side.
points:
  O: free
  A: free
  B: rotate(A, O, 72)
  C: rotate(B, O, 72)
conclusions:
  - dist(A, C) = (1 + sqrt(5))/2*dist(A, B)
