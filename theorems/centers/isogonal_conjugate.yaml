name: Isogonal conjugate
description: The reflections of three concurrent cevians in the angle bisectors are concurrent too.
points: [A, B, C, P]
lines:
  a: reflect(line(A, P), bisector(C, A, B))
  b: reflect(line(B, P), bisector(A, B, C))
  c: reflect(line(C, P), bisector(B, C, A))
conclusions:
  - concurrent(a, b, c)
