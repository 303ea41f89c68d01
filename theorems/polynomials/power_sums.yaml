name: Power sums
description: >-
  Three numbers whose first three power sums are 1, 2 and 3 have fifth powers that add up to 6.
variables: [x, y, z]
hypotheses:
  - x + y + z = 1
  - x^2 + y^2 + z^2 = 2
  - x^3 + y^3 + z^3 = 3
conclusions:
  - x^5 + y^5 + z^5 = 6
