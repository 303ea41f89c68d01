name: Two equal angles
description: A triangle with two equal angles is isosceles.
points: [A, B, C]
hypotheses:
  - angle(A, B, C) = angle(A, C, B)
conclusions:
  - dist(A, B) = dist(A, C)
