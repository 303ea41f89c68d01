name: Law of cosines
description: >-
  The square on a side falls short of the squares on the other two by twice their product times the
  cosine between them.
points: [A, B, C]
conclusions:
  - dist(B, C)^2 = dist(A, B)^2 + dist(A, C)^2 - 2*dist(A, B)*dist(A, C)*cos(angle(B, A, C))
