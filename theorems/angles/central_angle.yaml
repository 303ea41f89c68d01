name: Central angle
description: A central angle is twice an inscribed angle on the same side of the chord.
points:
  O: free
  A: free
  B: on(circle(O, A))
  C: on(circle(O, A))
hypotheses:
  - same_side(C, O, line(A, B))
conclusions:
  - angle(A, O, B) = 2*angle(A, C, B)
