name: Euler's distance formula
description: The distance d from the circumcenter to the incenter satisfies d² = R(R − 2r).
points:
  A: free
  B: free
  C: free
  O: center(Ω)
  I: center(ω)
circles:
  Ω: circle(A, B, C)
  ω: incircle(A, B, C)
conclusions:
  - dist(O, I)^2 = radius(Ω)*(radius(Ω) - 2*radius(ω))
