# Equations that factor only over the theorem's own numbers, such as √3.
name: chord equal to the radius
points:
  A: free
  B: free
  C: free
  O: circumcenter(A, B, C)
hypothesis: AB = OA
conclusion: angle(A, C, B) = 30
expect: partial
---
name: area
points: [A, B, C]
hypothesis: 4*area(A, B, C) = CA*CB
conclusion: angle(A, C, B) = 30
expect: partial
---
name: cubic
points: [A]
variables: [x]
hypothesis: 8*x^3 - 6*x = 1
conclusion: x = cos(20)
expect: partial
---
name: cube roots
points: [A]
variables: [x, y]
hypotheses: [x^3 = 2, y^3 = 2]
conclusion: x != y
expect: disproved
---
name: chord and side
points: {A: free, B: free, C: free, O: circumcenter(A, B, C)}
hypotheses: [AB = OA, same_side(O, C, AB)]
conclusion: angle(A, C, B) = 30
---
name: chord, either arc
points: {A: free, B: free, C: free, O: circumcenter(A, B, C)}
hypothesis: AB = OA
conclusion: angle(A, C, B) = 30 or angle(A, C, B) = 150
---
name: acute sixty
points: {A: free, B: free, C: free, O: circumcenter(A, B, C)}
hypotheses: [AB^2 = 3*OA^2, angle(A, C, B) < 90]
conclusion: angle(A, C, B) = 60
---
name: angles as multiples of one unknown
points: [A, B, C]
variables: [x]
hypotheses: [angle(B, A, C) = 2*x, angle(A, B, C) = 3*x, angle(A, C, B) = 4*x]
conclusion: x = 20
---
name: angles as multiples of one unknown, with a wrong answer
points: [A, B, C]
variables: [x]
hypotheses: [angle(B, A, C) = 2*x, angle(A, B, C) = 3*x, angle(A, C, B) = 4*x]
conclusion: x = 40
expect: disproved
---
name: equal external bisectors need no isosceles triangle
points:
  A: free
  B: free
  C: free
  D: intersection(external_bisector(A, B, C), AC)
  E: intersection(external_bisector(A, C, B), AB)
hypothesis: BD = CE
conclusion: AB = AC
expect: partial
---
name: a length that a nested root already holds
points:
  A: free
  B: free
  C: free
  D: intersection(line(C, B), circle(B, A))
  F: foot(incenter(C, A, D), line(C, A))
  G: on(segment(A, C))
conclusion: CG + FG = CF
expect: partial
