name: Double root
description: A cubic x³ + px + q with a double root has discriminant zero.
variables: [x, p, q]
hypotheses:
  - x^3 + p*x + q = 0
  - 3*x^2 + p = 0
conclusions:
  - 4*p^3 + 27*q^2 = 0
