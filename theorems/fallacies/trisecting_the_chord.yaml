name: Trisecting a chord trisects its angle
description: False, as the middle third of a chord subtends more than the outer thirds do.
points:
  O: free
  A: free
  B: on(circle(O, A))
  P: divide(A, B, 1/3)
conclusions:
  - 3*angle(A, O, P) = angle(A, O, B)
expect: disproved
