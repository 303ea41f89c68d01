name: Heron
description: >-
  The area of a triangle is the square root of s(s − a)(s − b)(s − c), where s is half the
  perimeter.
variables: [s]
points: [A, B, C]
hypotheses:
  - 2*s = dist(A, B) + dist(B, C) + dist(C, A)
conclusions:
  - area(A, B, C) = sqrt(s*(s - dist(B, C))*(s - dist(C, A))*(s - dist(A, B)))
