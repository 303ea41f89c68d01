name: Area from the inradius
description: The area of a triangle is its inradius times half its perimeter.
points: [A, B, C]
conclusions:
  - 2*area(A, B, C) = radius(incircle(A, B, C))*(dist(A, B) + dist(B, C) + dist(C, A))
