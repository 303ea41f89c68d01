name: One angle twice another
description: The angle at A is twice that at B if and only if a² = b(b + c).
source: Classical
converse: true
points: [A, B, C]
hypotheses:
  - angle(B, A, C) = 2*angle(A, B, C)
conclusions:
  - dist(B, C)^2 = dist(A, C)*(dist(A, C) + dist(A, B))
