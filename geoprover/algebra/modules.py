"""Linear systems A z = f over a polynomial ring.

A vector is written as a polynomial that is linear in new variables, whose products count as zero.
Column j becomes sum(A[i][j] e[i]) + z[j]. Eliminating the e leaves the solutions of A z = 0, and
the normal form of sum(f[i] e[i]) is free of them exactly if A z = f can be solved.
"""

from collections.abc import Sequence
from itertools import combinations_with_replacement

from flint import fmpz_mpoly

from geoprover.algebra.elimination import moved, rearranged
from geoprover.algebra.groebner import Basis
from geoprover.algebra.orders import Weighted
from geoprover.algebra.ratios import Ratio, total
from geoprover.algebra.ring import Ring

Vector = Sequence[Ratio]


class LinearMap:
    """A matrix with at least one row. Its entries and results are in the ring's context."""

    def __init__(self, ring: Ring, rows: Sequence[Vector]) -> None:
        self._ring = ring
        height, size = len(rows), len(rows) + len(rows[0])
        names = [*(f"_e{index}" for index in range(size)), *ring.variables]
        order = Weighted(tuple(int(index < height) for index in range(len(names))))
        self._wider = wider = rearranged(ring, names, order)
        tags = wider.context.gens()[:size]
        self._rows, self._columns = tags[:height], tags[height:]
        system = [first * second for first, second in combinations_with_replacement(tags, 2)]
        for column, tag in zip(zip(*rows, strict=True), self._columns, strict=True):
            numerator, denominator = self._encode(column)
            system.append(numerator + denominator * tag)
        self._basis = Basis.of(wider, system)

    def kernel(self) -> list[list[Ratio]]:
        """Generators of all z with A z = 0."""
        one, size = self._wider.context.constant(1), len(self._rows) + len(self._columns)
        members = (p for p in self._basis.polynomials() if sum(p.monomial(0)[:size]) == 1)
        return [self._decode(Ratio(p, one)) for p in members if self._is_eliminated(p)][::-1]

    def preimage(self, right: Vector) -> list[Ratio] | None:
        """One z with A z = right."""
        remainder = self._basis.normal_form(self._encode(right)).negated()
        return self._decode(remainder) if self._is_eliminated(remainder.numerator) else None

    def _is_eliminated(self, polynomial: fmpz_mpoly) -> bool:
        return all(degree <= 0 for degree in polynomial.degrees()[: len(self._rows)])

    def _encode(self, vector: Vector) -> Ratio:
        entries = (moved(entry, self._wider) for entry in vector)
        return total([Ratio(n * tag, d) for (n, d), tag in zip(entries, self._rows, strict=True)])

    def _decode(self, vector: Ratio) -> list[Ratio]:
        numerator, denominator = vector
        return [Ratio(*moved((numerator // z, denominator), self._ring)) for z in self._columns]
