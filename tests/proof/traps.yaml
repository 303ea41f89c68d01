# Statements that tempt a prover into a wrong verdict. Each name says what must be seen.
name: two of three concurrent lines may be one line
points: [A, B, C]
hypotheses:
  - dist(A, B) = dist(A, C)
conclusions:
  - not concurrent(line(A, midpoint(B, C)), perpendicular_through(A, line(B, C)), line(B, C))
expect: disproved
---
name: lines of which two are one still concur
points: [A, B, C]
hypotheses:
  - dist(A, B) = dist(A, C)
conclusions:
  - concurrent(line(A, midpoint(B, C)), perpendicular_through(A, line(B, C)), line(B, C))
---
name: concurrency does not depend on the order of the lines
points:
  A: free
  B: free
  C: free
  M: midpoint(B, C)
hypotheses:
  - concurrent(line(A, M), perpendicular_through(A, line(B, C)), line(B, C))
conclusions:
  - dist(A, B) = dist(A, C)
---
name: the first two of six collinear points may coincide
points: [A, B, C]
hypotheses:
  - dist(A, B) = dist(A, C)
conclusions:
  - not collinear(midpoint(B, C), foot(A, line(B, C)), A, centroid(A, B, C), orthocenter(A, B, C), circumcenter(A, B, C))
expect: disproved
---
name: a line is not a circle
points:
  A: free
  B: free
  C: on(line(A, B))
  D: on(line(A, B))
conclusions:
  - concyclic(A, B, C, D)
expect: disproved
---
name: parallels are not concurrent
points: [A, B, C, D]
conclusions:
  - concurrent(line(A, B), parallel_through(C, line(A, B)), parallel_through(D, line(A, B)))
expect: disproved
---
name: a circle does not touch itself
points: [O, A, B]
hypotheses:
  - dist(O, A) = dist(O, B)
conclusions:
  - tangent(circle(O, A), circle(O, B))
expect: disproved
---
name: a directed angle that cancels still counts modulo 180
points: [A, B, C]
conclusions:
  - directed_angle(A, B, C) != directed_angle(A, B, C) + 180
expect: disproved
---
name: halving a directed angle has two results
points: [A, B, C]
hypotheses:
  - 2*directed_angle(A, B, C) = 60
conclusions:
  - directed_angle(A, B, C) = 30
expect: partial
---
name: no angle is greater than 180
points: [A, O, B, C]
hypotheses:
  - angle(A, O, B) = 100
  - angle(B, O, C) = 120
  - opposite_sides(A, C, line(O, B))
conclusions:
  - angle(A, O, C) = 220
expect: disproved
---
name: adjacent angles add only up to 180
points: [A, O, B, C]
hypotheses:
  - opposite_sides(A, C, line(O, B))
conclusions:
  - angle(A, O, B) + angle(B, O, C) = angle(A, O, C)
expect: partial
---
name: a sum of angles is not taken modulo 360
points: [A, B, C]
conclusions:
  - 3*angle(A, B, C) + 3*angle(B, C, A) + 3*angle(C, A, B) = 180
expect: disproved
---
name: half of a parameter sees a full turn
parameters: [t]
points: [A, B]
conclusions:
  - rotate(B, A, t/2) = rotate(B, A, (t+360)/2)
expect: disproved
---
name: a straight angle is a case
points: [A, O, B, C]
hypotheses:
  - angle(A, O, B) = 60
  - angle(B, O, C) = 120
conclusions:
  - angle(A, O, C) = 60
expect: partial
---
name: the straight angle as the conclusion
points: [A, O, B, C]
hypotheses:
  - angle(A, O, B) = 60
  - angle(B, O, C) = 120
conclusions:
  - angle(A, O, C) = 180
expect: partial
---
name: a condition must not be the conclusion
points:
  A: free
  B: free
  C: free
  O: circumcenter(A, B, C)
  H: orthocenter(A, B, C)
conclusions:
  - O != H
expect: partial
---
name: points that coincide in a whole case
points:
  A: free
  B: free
  R: free
  P: rotate(B, A, 60)
hypotheses:
  - dist(A, R) = dist(A, B)
  - dist(B, R) = dist(A, B)
conclusions:
  - R != P
expect: partial
---
name: touching circles are a case
points:
  O: free
  Q: free
  P: intersection(c, e)
circles:
  c: circle(O, 3)
  e: circle(Q, 2)
hypotheses:
  - (dist(O, Q) - 5)*(dist(O, Q) - 4) = 0
conclusions:
  - dist(O, Q) = 4
expect: partial
---
name: a tangent from a point of the circle is a case
points: [O, T, P]
lines:
  t: tangent_through(P, c)
circles:
  c: circle(O, T)
hypotheses:
  - dist(O, P) = dist(O, T) or dist(O, P) = 2*dist(O, T)
conclusions:
  - dist(O, P) = 2*dist(O, T)
expect: partial
---
name: two definitions may take different tangents
points:
  O: free
  T: free
  P: free
  A: intersection(tangent_through(P, c), c)
  B: intersection(tangent_through(P, c), c)
circles:
  c: circle(O, T)
conclusions:
  - dist(A, B) = 0
expect: partial
---
name: a statement does not share the tangent of the last definition
points:
  O: free
  T: free
  P: free
  A: intersection(tangent_through(P, c), c)
circles:
  c: circle(O, T)
conclusions:
  - on(A, tangent_through(P, c))
expect: partial
---
name: a ratio in a conclusion must not assume its points collinear
points: [A, B, P, Q]
conclusions:
  - collinear(divide(A, Q, ratio(A, P, B)), A, Q) and collinear(A, P, B)
expect: disproved
---
name: a hypothesis may ask for the end of a segment
points:
  A: free
  B: free
  P: on(segment(A, B))
hypotheses:
  - dist(A, P) = 0
conclusions:
  - dist(P, B) = dist(A, B)
---
name: the point of a circle that its parameter misses
points:
  O: point(0, 0)
  P: on(circle(O, 1))
conclusions:
  - dist(P, point(-1, 0)) > 0
expect: disproved
---
name: the angle that its parameter misses
parameters: [t]
points:
  A: free
  B: free
  C: rotate(B, A, t)
conclusions:
  - dist(B, C) < 2*dist(A, B)
expect: disproved
---
name: a root of a length keeps the scale
points: [A, B]
conclusions:
  - sqrt(dist(A, B)) = dist(A, B)
expect: disproved
---
name: a length as a ratio keeps the scale
points: [A, B]
conclusions:
  - divide(A, B, dist(A, B)) = B
expect: disproved
---
name: a parameter as a length keeps the scale
parameters: [k]
points: [A, B]
hypotheses:
  - dist(A, B) = k
conclusions:
  - k = 1
expect: disproved
---
name: coordinates keep the frame
points: [A, B]
conclusions:
  - A = point(0, 0)
expect: disproved
---
name: the first two points may be asked to coincide
points: [A, B, C]
hypotheses:
  - midpoint(A, C) = midpoint(B, C)
conclusions:
  - A = B
---
name: the frame does not fix the orientation
points: [A, B, C]
conclusions:
  - signed_area(A, B, C) = area(A, B, C)
expect: partial
---
name: separate parts of a figure do not share a scale
points: [A, B, C, D, E, F]
hypotheses:
  - similar(A, B, C, D, E, F)
conclusions:
  - dist(A, B) = dist(D, E)
expect: disproved
---
name: separate parts of a figure do not share a direction
points: [A, B, C, D]
hypotheses:
  - dist(A, B) = dist(C, D)
conclusions:
  - directed_angle(line(A, B), line(C, D)) = 0
expect: disproved
---
name: separate parts of a figure do not share an orientation
points: [A, B, C, D, E, F]
hypotheses:
  - congruent(A, B, C, D, E, F)
conclusions:
  - signed_area(A, B, C) = signed_area(D, E, F)
expect: partial
---
name: the handle of Whitney's umbrella
variables: [x, y, z]
points:
  A: point(x, y)
hypotheses:
  - x^2 = z*y^2
conclusions:
  - z >= 0
expect: disproved
---
name: an isolated real point of a curve
variables: [x, y]
points:
  A: point(x, y)
hypotheses:
  - y^2 = x^2*(x-1)
conclusions:
  - x >= 1
expect: disproved
---
name: an inequality that holds at one point only
variables: [x]
points: [A]
hypotheses:
  - -(x - 1)^2 >= 0
conclusions:
  - x = 2
expect: disproved
---
name: a weak inequality includes equality
points: [A, B, C]
hypotheses:
  - dist(A, B) >= dist(A, C)
conclusions:
  - angle(A, C, B) > angle(A, B, C)
expect: disproved
---
name: a strict inequality that fails only in the equilateral triangle
points: [A, B, C]
conclusions:
  - dist(A, B)^2 + dist(B, C)^2 + dist(C, A)^2 > 4*sqrt(3)*area(A, B, C)
expect: disproved
---
name: a strict inequality that fails only at an irrational length
points:
  A: free
  B: free
  P: on(diameter_circle(A, B))
conclusions:
  - dist(A, P) + dist(P, B) < sqrt(2)*dist(A, B)
expect: disproved
---
name: a denied ratio does not put the point on the line
points: [A, B, P]
hypotheses:
  - not ratio(A, P, B) = 1
conclusions:
  - collinear(A, P, B)
expect: disproved
---
name: a supplement is not the angle
points: [A, B, C]
hypotheses:
  - angle(B, A, C) = 37
  - angle(A, B, C) = 58
conclusions:
  - angle(A, C, B) = 95
expect: disproved
---
name: constant angles that make an isosceles triangle by their very values
points: [A, B, C]
hypotheses:
  - angle(B, A, C) = 44
  - angle(A, B, C) = 68
conclusions:
  - dist(A, B) != dist(A, C)
expect: disproved
---
name: constant angles that make lines parallel by their very values
points:
  A: free
  B: free
  C: intersection(rotate(rotate(line(A, B), A, 17), A, 22), rotate(line(A, B), B, 39))
conclusions:
  - dist(A, C) >= 0
expect: inconsistent
---
name: an identity of constant angles that fails for all angles near them
points: [A, B]
conclusions:
  - dist(A, B)*cos(20)*cos(40)*cos(80) != dist(A, B)/8
expect: disproved
---
name: constant angles that make a line touch a circle
points:
  A: free
  B: free
  P: intersection(rotate(line(A, B), A, 37), c)
circles:
  c: circle(B, dist(A, B)*cos(53))
conclusions:
  - angle(A, P, B) != 90
expect: disproved
---
name: a subsidiary condition may contradict the hypotheses
points: [A, B, C]
hypotheses:
  - not collinear(A, B, C)
  - dist(A, B) + dist(B, C) = dist(A, C)
conclusions:
  - dist(A, B) = 5
expect: inconsistent
---
name: a case too narrow for any sample to meet
points: [A]
parameters: [x]
conclusions:
  - abs((x - 1/3)^2 - 10^(-60)) = (x - 1/3)^2 - 10^(-60)
expect: partial
---
name: a case too far away for any sample to meet
points: [A, B, C]
conclusions:
  - abs(10^50*dist(A, B) - dist(A, C)) = 10^50*dist(A, B) - dist(A, C)
expect: partial
---
name: the factors of a squared length may both be negative
parameters: [a, b]
points:
  O: free
  P: on(circle(O, sqrt(a*b)))
conclusions:
  - dist(O, P) + abs(a) = sqrt(a*b) + a
expect: partial
---
name: hypotheses that only the very value of a constant angle contradicts
points: [A, B, C]
hypotheses:
  - angle(B, A, C) = 20
  - dist(A, B) = dist(A, C)
  - dist(A, B)^3 + dist(B, C)^3 != 3*dist(A, B)^2*dist(B, C)
conclusions:
  - dist(A, B) = dist(A, C)
expect: inconsistent
---
name: a case that exists only at the very values of the constant angles
points: [A, B, C]
hypotheses:
  - angle(B, A, C) = 20
  - (angle(A, B, C) = 80 and dist(A, B) = dist(A, C)) or angle(A, B, C) = 90
conclusions:
  - angle(A, B, C) = 90
expect: partial
---
name: an altitude longer than half the hypotenuse
points: [A, B, C]
hypotheses:
  - angle(A, B, C) = 90
  - dist(A, C) = 10
  - dist(B, line(A, C)) = 6
conclusions:
  - area(A, B, C) = 30
expect: inconsistent
