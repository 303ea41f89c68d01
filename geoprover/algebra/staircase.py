"""What the leading monomials of a Gröbner basis say about the ideal."""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import pairwise

from geoprover.algebra.groebner import Basis
from geoprover.algebra.monomials import Monomials
from geoprover.errors import InputError

_MOST_MONOMIALS = 1_000_000


def least_outside(monomials: Monomials, leading: Sequence[int], most: int) -> list[int]:
    """The monomials that none of `leading` divides, ascending, up to `most` of them."""
    found: list[int] = []
    seen, pending = {0}, [monomials.rank(0)]
    while pending and len(found) < most:
        _, monomial = heappop(pending)
        if monomials.first_divisor(leading, monomial) is None:
            found.append(monomial)
            for multiple in {monomial + x for x in monomials.variables} - seen:
                seen.add(multiple)
                heappush(pending, monomials.rank(multiple))
    return found


def standard_monomials(basis: Basis) -> list[int]:
    """The monomials that no leading monomial divides, ascending. There must be finitely many."""
    if (count := count_standard_monomials(basis)) > _MOST_MONOMIALS:
        raise InputError(f"the quotient ring has dimension {count}; {_MOST_MONOMIALS} is the limit")
    return least_outside(basis.ring.monomials, [each.monomial for each in basis.elements], count)


def count_standard_monomials(basis: Basis) -> int:
    """There must be finitely many. They are counted in slabs, never one by one."""

    def count(leading: frozenset[tuple[int, ...]]) -> int:
        if not leading or any(not any(powers) for powers in leading):
            return int(not leading)
        if leading not in known:
            heights = sorted({0, *(powers[0] for powers in leading)})
            known[leading] = sum(
                (top - bottom) * count(frozenset(p[1:] for p in leading if p[0] <= bottom))
                for bottom, top in pairwise(heights)
            )
        return known[leading]

    known: dict[frozenset[tuple[int, ...]], int] = {}
    return count(frozenset(_exponents(basis)))


def dimension(basis: Basis) -> int:
    """The most variables of which no leading monomial is made alone; -1 for the unit ideal."""
    if basis.is_unit:
        return -1
    supports = {frozenset(i for i, e in enumerate(powers) if e) for powers in _exponents(basis)}
    size = len(basis.ring.variables)
    return size - _least_cover(list(supports), size)


def _least_cover(sets: list[frozenset[int]], bound: int) -> int:
    """The fewest members that meet every set, or the bound if that is less."""
    if not sets or bound == 0:
        return 0
    for member in min(sets, key=len):
        bound = 1 + _least_cover([each for each in sets if member not in each], bound - 1)
        sets = [each - {member} for each in sets]
    return bound


def _exponents(basis: Basis) -> list[tuple[int, ...]]:
    return [basis.ring.monomials.unpack(element.monomial) for element in basis.elements]
