# Steps with two solutions, where the hypotheses may leave them only one.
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
