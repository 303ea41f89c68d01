# Cases that a condition, a choice of root or a rounded number could hide.
name: one of two lines touches
points:
  O: free
  A: free
  B: free
  C: free
  D: free
  P: intersection(line(B, C), circle(O, A))
  Q: intersection(line(B, D), circle(O, A))
hypothesis: tangent(line(B, C), circle(O, A)) or tangent(line(B, D), circle(O, A))
conclusion: tangent(line(B, C), circle(O, A))
expect: partial
---
name: product of roots
points: [A]
variables: [a, b]
hypothesis: sqrt(a)*sqrt(b) = 0
conclusion: b = 0
expect: partial
---
name: one of two lines touches, the other way
points:
  O: free
  A: free
  B: free
  C: free
  D: free
  P: intersection(line(B, C), circle(O, A))
  Q: intersection(line(B, D), circle(O, A))
hypothesis: tangent(line(B, C), circle(O, A)) or tangent(line(B, D), circle(O, A))
conclusion: tangent(line(B, D), circle(O, A))
expect: partial
---
name: product of roots, the other way
points: [A]
variables: [a, b]
hypothesis: sqrt(a)*sqrt(b) = 0
conclusion: a = 0
expect: partial
---
name: two roots that are zero together
points: [A]
variables: [a]
hypothesis: sqrt(a) + sqrt(2*a) = 0
conclusion: a = 0
---
name: one conclusion alone makes curves touch
points: [O, A, B, C]
hypothesis: tangent(line(B, C), circle(O, A))
conclusions:
  - dist(O, line(B, C)) = dist(O, A)
  - intersection(line(B, C), circle(O, A)) = foot(O, line(B, C))
expect: undecided
---
name: unsigned converse of Ceva
points: {A: free, B: free, C: free, D: on(BC), E: on(CA), F: on(AB)}
hypothesis: BD*CE*AF = DC*EA*FB
conclusion: concurrent(AD, BE, CF)
expect: partial
---
name: the hypothesis asks for the flat case
points: [A, B, C, D]
hypothesis: collinear(A, B, C, D) or concyclic(A, B, C, D)
conclusion: concyclic(A, B, C, D)
expect: partial
---
name: the hypothesis asks for parallels
points: [A, B, C, D, E, F]
hypothesis: (parallel(AB, CD) and parallel(AB, EF)) or concurrent(AB, CD, EF)
conclusion: concurrent(AB, CD, EF)
expect: partial
---
name: two steps with one text
points:
  O: free
  X: free
  W: free
  P: intersection(tangent_through(X, c), d)
  Q: intersection(tangent_through(X, c), d)
circles:
  c: circle(O, 3)
  d: circle(W, 1)
hypothesis: perpendicular(XP, WP)
conclusion: perpendicular(XQ, WQ)
expect: undecided
---
name: a radius with a name
points:
  O: free
  P: on(circle(O, r))
parameters: [r]
conclusion: OP = r
---
name: two means
points: [A]
parameters: [a, b]
hypotheses: [a > 0, b > 0]
conclusion: a + b >= 2*sqrt(a*b)
---
name: roots of opposite numbers
points: [A]
variables: [x, y]
hypothesis: sqrt(x) + sqrt(-x) = y
conclusion: y = 0
---
name: a conclusion's own circles touch
points: [A, B]
hypothesis: AB >= 2
conclusion: intersection(circle(A, 1), circle(B, 1)) = midpoint(A, B)
---
name: two named points that are very close
points:
  A: point(0, 0)
  B: point(0.0000001, 0)
  P: intersection(AB, diameter_circle(A, B))
conclusion: P = B
expect: partial
---
name: an angle and its half
points: {A: free, B: free, C: rotate(B, A, t)}
parameters: [t]
conclusion: BC = 2*AB*sin(t/2)
expect: partial
---
name: two pairs of circles that touch together
points:
  A: free
  B: free
  C: free
  P: intersection(circle(A, 1), circle(B, 1))
  Q: intersection(circle(A, 1), circle(C, 1))
hypothesis: (AB = 2 and AC = 2) or (AB = 1 and AC = 1)
conclusion: AB = 1
expect: partial
---
name: a root that is zero in one case
points: [A]
variables: [x]
hypothesis: sqrt(x) = x
conclusion: x = 0
expect: partial
