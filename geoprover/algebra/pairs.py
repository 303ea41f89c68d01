"""The critical pairs still to be reduced: Gebauer and Möller's criteria, and selection by sugar.

A polynomial's sugar is the degree it would have if the generators had been made homogeneous.
"""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from geoprover.algebra.monomials import Monomials


class Criterion(StrEnum):
    """Why a pair need not be reduced."""

    PRODUCT = "product"
    CHAIN = "chain"
    HILBERT = "Hilbert"


class Pair(NamedTuple):
    """Two polynomials by number. Pairs sort in the order in which they are to be reduced."""

    sugar: int
    rank: tuple[int, int]
    first: int
    second: int
    lcm: int


class Pairs:
    """Pairs among polynomials that are numbered in the order in which they were added."""

    def __init__(self, monomials: Monomials) -> None:
        self._monomials = monomials
        self._leading: list[int] = []
        self._excess_sugar: list[int] = []
        self._queue: list[Pair] = []
        # The polynomials whose leading monomial no later one divides.
        self.minimal: list[int] = []

    def __len__(self) -> int:
        return len(self._queue)

    def __iter__(self) -> Iterator[Pair]:
        return reversed(self._queue)

    def peek(self) -> Pair | None:
        return self._queue[-1] if self._queue else None

    def pop(self) -> Pair:
        return self._queue.pop()

    def add(self, leading: int, sugar: int) -> None:
        """Take in the next polynomial, whose leading monomial no earlier one divides."""
        monomials = self._monomials
        new = len(self._leading)
        self._leading.append(leading)
        self._excess_sugar.append(max(0, sugar - monomials.degree(leading)))
        lcms = monomials.lcms(self._leading, leading)
        # Chain criterion: the pair (i, j) follows from (i, new) and (new, j).
        self._queue = [
            pair
            for pair in self._queue
            if not monomials.divides(leading, pair.lcm)
            or pair.lcm in (lcms[pair.first], lcms[pair.second])
        ]
        self._queue += [self._pair(old, new, lcms[old]) for old in self._partners(leading, lcms)]
        self._queue.sort(reverse=True)
        self.minimal = [old for old in self.minimal if lcms[old] != self._leading[old]] + [new]

    def _partners(self, leading: int, lcms: list[int]) -> list[int]:
        """One partner for each minimal lcm, except where coprime leading monomials reach it."""
        first_divisor = self._monomials.first_divisor
        partners = []
        least: list[int] = []
        # As integers, divisors come before their multiples.
        candidates = [(lcms[i], lcms[i] != self._leading[i] + leading, i) for i in self.minimal]
        for lcm, overlaps, old in sorted(candidates):
            if first_divisor(least, lcm) is None:
                least.append(lcm)
                if overlaps:
                    partners.append(old)
        return partners

    def _pair(self, first: int, second: int, lcm: int) -> Pair:
        excess = max(self._excess_sugar[first], self._excess_sugar[second])
        sugar = self._monomials.degree(lcm) + excess
        return Pair(sugar, self._monomials.rank(lcm), first, second, lcm)
