name: Side, side, angle
description: >-
  Two sides and an angle that is not between them leave two triangles, of which only one is
  congruent to the first.
points: [A, B, C, A', B', C']
hypotheses:
  - dist(A, B) = dist(A', B')
  - dist(B, C) = dist(B', C')
  - angle(B, A, C) = angle(B', A', C')
conclusions:
  - dist(A, C) = dist(A', C')
expect: partial
