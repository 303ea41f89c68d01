name: Angle at the incenter
description: A side subtends at the incenter a right angle plus half the opposite angle.
points:
  A: free
  B: free
  C: free
  I: incenter(A, B, C)
conclusions:
  - angle(B, I, C) = 90 + angle(B, A, C)/2
