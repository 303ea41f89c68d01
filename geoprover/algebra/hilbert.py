"""A count of dimensions that shows when the remaining pairs of a degree all reduce to zero.

Take m <= n + 1 generators in n variables, and the space V of their combinations up to degree d.
V is largest for general generators, when its codimension is the coefficient of t^d in
(1 - t^d1)...(1 - t^dm) / (1 - t)^(n + 1). Until a remainder falls below its sugar in degree, every
multiple of the basis up to degree d lies in V. Once no more standard monomials are left than that
coefficient, those multiples span V, so there is nothing more to find in degree d (Traverso).
"""

from collections import Counter
from collections.abc import Sequence
from math import comb

from geoprover.algebra.ring import Ring

_MOST_MONOMIALS = 20_000


class HilbertBound:
    def __init__(self, ring: Ring, degrees: Sequence[int]) -> None:
        self._variables = ring.monomials.variables
        self._support = ring.monomials.support
        self._applies = ring.is_graded and len(degrees) <= len(self._variables) + 1
        self._degrees = degrees
        self._leading: set[int] = set()
        # The standard monomials of the highest degree counted, and the number of lower ones.
        self._degree, self._layer, self._lower = 0, {0}, 0
        self._least = 1

    def add(self, leading: int, has_fallen: bool) -> None:
        self._applies &= not has_fallen
        self._leading.add(leading)
        self._layer.discard(leading)

    def is_reached(self, degree: int) -> bool:
        """The degree may not go down from one call to the next."""
        while self._applies and self._degree < degree:
            self._count_next_degree()
        return self._applies and self._lower + len(self._layer) == self._least

    def _count_next_degree(self) -> None:
        # A monomial is standard if it is not leading, and all its proper divisors are standard.
        ways = Counter(monomial + x for monomial in self._layer for x in self._variables)
        self._degree += 1
        self._lower += len(self._layer)
        self._layer = {m for m, count in ways.items() if count == self._support(m)} - self._leading
        self._least = self._general_codimension()
        self._applies = self._lower + len(self._layer) + self._degree < _MOST_MONOMIALS

    def _general_codimension(self) -> int:
        numerator = Counter({0: 1})
        for degree in self._degrees:
            numerator.subtract(
                {k + degree: c for k, c in numerator.items() if k + degree <= self._degree}
            )
        size = len(self._variables)
        return sum(c * comb(self._degree - k + size, size) for k, c in numerator.items())
