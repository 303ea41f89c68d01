"""Rational points in every open region on which given polynomials keep their signs.

This is cylindrical algebraic decomposition for cells of full dimension (McCallum, Strzeboński).
Over a region free of zeros of their leading coefficients, discriminants and resultants, the real
roots of the polynomials in one variable are continuous and never cross. So points between those
roots, over one point of each region below, meet every region above. A system of strict
inequalities that holds at none of the points has no real solution.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from math import prod
from typing import cast

from flint import acb, arb, ctx, fmpq, fmpq_mpoly, fmpq_poly, fmpz_mpoly, fmpz_poly

from geoprover.algebra.factoring import irreducible_factors, over_rationals
from geoprover.algebra.tower import coefficients

# Bounds on work, not on time, so that a verdict is the same on every machine.
_MAX_RESULTANT_COST = 3_000_000
_MAX_POLYNOMIALS = 120
_MAX_POINTS = 30_000
_ROOT_PRECISION = 64


class TooHard(Exception):
    """The decomposition would be too large."""


def sample_points(
    polynomials: Sequence[fmpz_mpoly], positive: Sequence[int] = ()
) -> Iterator[dict[int, fmpq]]:
    """Values for the variables that occur, by position. Those in `positive` stay above zero."""
    levels: list[tuple[int, list[fmpz_mpoly]]] = []
    remaining = irreducible_factors(polynomials)
    variables = {v for p in remaining for v, degree in enumerate(p.degrees()) if degree > 0}
    while variables:
        remaining = [p for p in remaining if not plainly_signed(p, positive)]
        if len(remaining) > _MAX_POLYNOMIALS:
            raise TooHard
        variable = min(sorted(variables), key=lambda v: _elimination_cost(remaining, v))
        variables.remove(variable)
        level = [p for p in remaining if p.degrees()[variable] > 0]
        levels.append((variable, level))
        remaining = [p for p in remaining if p.degrees()[variable] <= 0]
        if variables:
            shadows = irreducible_factors(_projection(level, variable, variable in positive))
            remaining += [p for p in shadows if p not in remaining]
    rational = [(v, [over_rationals(p) for p in level]) for v, level in reversed(levels)]
    for count, point in enumerate(_lift(rational, {}, positive)):
        if count > _MAX_POINTS:
            raise TooHard
        yield point


def plainly_signed(polynomial: fmpz_mpoly, positive: Sequence[int]) -> bool:
    """Whether its terms show it to have one sign, and no zero at all."""
    if not semidefinite_terms(polynomial, positive):
        return False
    return any(
        all(v in positive for v, exponent in enumerate(monomial) if exponent)
        for monomial in polynomial.monoms()
    )


def semidefinite_terms(polynomial: fmpz_mpoly, positive: Sequence[int]) -> bool:
    """Whether no term can be negative, or none positive."""
    if len({coefficient > 0 for coefficient in polynomial.coeffs()}) > 1:
        return False
    return all(
        exponent % 2 == 0 or v in positive
        for monomial in polynomial.monoms()
        for v, exponent in enumerate(monomial)
    )


def _elimination_cost(polynomials: list[fmpz_mpoly], variable: int) -> tuple[int, int]:
    degrees = [int(p.degrees()[variable]) for p in polynomials]
    return max(degrees, default=0), sum(degrees)


def _projection(level: list[fmpz_mpoly], variable: int, positive: bool) -> Iterator[fmpz_mpoly]:
    for polynomial in level:
        parts = coefficients(polynomial, variable)
        yield parts[-1]
        if positive:
            yield parts[0]
        if len(parts) > 2:
            check_resultant_cost(polynomial, polynomial, variable)
            yield polynomial.discriminant(variable)
    for first, second in combinations(level, 2):
        check_resultant_cost(first, second, variable)
        yield first.resultant(second, variable)


def check_resultant_cost(first: fmpz_mpoly, second: fmpz_mpoly, variable: int) -> None:
    """Refuse a resultant whose size, by its degrees and by its terms, is out of reach."""
    degrees, others = [int(d) for d in first.degrees()], [int(d) for d in second.degrees()]
    m, n = degrees[variable], others[variable]
    dense = 1
    for v, (a, b) in enumerate(zip(degrees, others, strict=True)):
        dense *= 1 if v == variable else a * n + b * m + 1
    if min(dense, len(first) ** n * len(second) ** m) * (m + n) ** 2 > _MAX_RESULTANT_COST:
        raise TooHard


def _lift(
    levels: list[tuple[int, list[fmpq_mpoly]]], point: dict[int, fmpq], positive: Sequence[int]
) -> Iterator[dict[int, fmpq]]:
    if not levels:
        yield point
        return
    (variable, level), above = levels[0], levels[1:]
    product = fmpz_poly([0, 1] if variable in positive else [1])
    for polynomial in level:
        univariate = fmpq_poly()
        for exponents, coefficient in polynomial.subs(dict(point.items())).terms():
            univariate[int(exponents[variable])] = coefficient
        product *= univariate.numer()
    for value in _between_roots(product):
        if value > 0 or variable not in positive:
            yield from _lift(above, {**point, variable: value}, positive)


def _between_roots(polynomial: fmpz_poly) -> list[fmpq]:
    """A simple rational number in each interval between the real roots, and beyond them."""
    roots = real_roots(polynomial)
    if not roots:
        return [fmpq(1)]
    bounds = [(_rational(root.mid()), _rational(root.rad())) for root in roots]
    gaps = [(a + r, b - s) for (a, r), (b, s) in pairwise(bounds)]
    lowest, highest = bounds[0][0] - bounds[0][1], bounds[-1][0] + bounds[-1][1]
    return [_inside(*gap) for gap in ((lowest - 2, lowest), *gaps, (highest, highest + 2))]


def real_roots(polynomial: fmpz_poly) -> list[arb]:
    """Disjoint balls, one around each real root, in increasing order."""
    if polynomial.degree() < 1:
        return []
    # Factor by factor is far quicker, but may leave the balls of two factors overlapping.
    factors = [each for each, _ in polynomial.factor()[1]]
    roots = _roots_of_each(factors)
    if any(a.overlaps(b) for a, b in pairwise(roots)):
        return _roots_of_each([prod(factors, start=fmpz_poly([1]))])
    return roots


def _roots_of_each(polynomials: list[fmpz_poly]) -> list[arb]:
    with ctx.workprec(_ROOT_PRECISION):
        found = [cast(list[tuple[acb, int]], each.complex_roots()) for each in polynomials]
    roots = [root.real for each in found for root, _ in each if root.imag.is_zero()]
    return sorted(roots, key=lambda root: _rational(root.mid()))


def _rational(exact: arb) -> fmpq:
    mantissa, exponent = exact.man_exp()
    return fmpq(mantissa) * fmpq(2) ** int(exponent)


def _inside(low: fmpq, high: fmpq) -> fmpq:
    """A number with a small denominator in the middle half of the interval."""
    assert low < high
    denominator = (4 / (high - low)).floor() + 1
    return fmpq(((low + high) / 2 * denominator).floor(), denominator)
