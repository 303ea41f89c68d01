name: La Hire
description: If Q lies on the polar of P, then P lies on the polar of Q.
points:
  O: free
  A: free
  P: free
  Q: on(polar(P, ω))
circles:
  ω: circle(O, A)
conclusions:
  - on(P, polar(Q, ω))
