"""One exact complex zero of a polynomial system over Q.

The ideal is enlarged until it is maximal: free variables get small values, and minimal polynomials
give way to one of their irreducible factors. The quotient is then a number field Q(t).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from math import prod
from random import Random
from typing import cast

from flint import acb, fmpq_poly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.algebra.components import factors_in_t, with_relation
from geoprover.algebra.groebner import Basis
from geoprover.algebra.quotient import Coordinates, Quotient
from geoprover.algebra.ring import Ring


@dataclass(frozen=True)
class AlgebraicPoint:
    """Coordinates as polynomials in t, which is any root of an irreducible polynomial."""

    minimal_polynomial: fmpz_poly
    coordinates: tuple[fmpq_poly, ...]

    @property
    def can_be_real(self) -> bool:
        return _has_real_root(self.minimal_polynomial)

    def is_zero_of(self, polynomial: fmpz_mpoly) -> bool:
        modulus = fmpq_poly(self.minimal_polynomial)
        total = fmpq_poly(0)
        for powers, coefficient in polynomial.terms():
            term = fmpq_poly([coefficient])
            for coordinate, power in zip(self.coordinates, powers, strict=True):
                if power:
                    term = term * coordinate ** int(power) % modulus
            total += term
        return total.is_zero()


def find_point(
    context: fmpz_mpoly_ctx, system: Sequence[fmpz_mpoly], random: Random, spread: int
) -> AlgebraicPoint | None:
    """A zero whose free coordinates lie in 1..spread, or None if those drawn lead to no zero."""
    ring = Ring(context)
    basis = Basis.of(ring, system)
    while free := basis.unbounded_variables():
        variable = context.gen(context.variable_to_index(free[-1]))
        basis = Basis.of(ring, [*basis.polynomials(), variable - random.randint(1, spread)])
    if basis.is_unit:
        return None
    quotient = Quotient(basis)
    forms = _linear_forms(context, random)
    while True:
        form = next(forms)
        found = quotient.present(form)
        factors = (each for each, _ in factors_in_t(quotient, found.minimal_polynomial))
        factor = min(factors, key=_awkwardness)
        if found.coordinates is not None:
            return _algebraic_point(factor, found.coordinates)
        if factor.degrees() < found.minimal_polynomial.degrees():
            quotient = with_relation(quotient, factor, form)


def _algebraic_point(minimal: fmpz_mpoly, coordinates: Coordinates) -> AlgebraicPoint:
    modulus, numerators, divisor = modulo(minimal, coordinates)
    _, inverse, _ = divisor.xgcd(modulus)
    return AlgebraicPoint(modulus.numer(), tuple(each * inverse % modulus for each in numerators))


def modulo(
    minimal: fmpz_mpoly, coordinates: Coordinates
) -> tuple[fmpq_poly, list[fmpq_poly], fmpq_poly]:
    """A polynomial in t over Q, and the coordinates' numerators and divisor modulo it."""
    modulus = fmpq_poly(_univariate(minimal))
    numerators = [
        fmpq_poly(_univariate(top), bottom.leading_coefficient()) % modulus
        for top, bottom in coordinates.numerators
    ]
    return modulus, numerators, fmpq_poly(_univariate(coordinates.divisor)) % modulus


def _univariate(polynomial: fmpz_mpoly) -> fmpz_poly:
    return fmpz_poly([polynomial[(power,)] for power in range(int(polynomial.total_degree()) + 1)])


def _linear_forms(context: fmpz_mpoly_ctx, random: Random) -> Iterator[fmpz_mpoly]:
    # Once every variable has an irreducible minimal polynomial the ideal is radical (Seidenberg),
    # and then almost every form separates its zeros.
    yield from reversed(context.gens())
    for bound in count(1):
        yield sum((random.randint(0, bound) * x for x in context.gens()), context.constant(0))


def _awkwardness(in_t: fmpz_mpoly) -> tuple[bool, int]:
    polynomial = _univariate(in_t)
    return not _has_real_root(polynomial), polynomial.degree()


def _has_real_root(polynomial: fmpz_poly) -> bool:
    return polynomial.degree() % 2 == 1 or any(root.imag.is_zero() for root in roots(polynomial))


def roots(polynomial: fmpz_poly) -> list[acb]:
    """Enclosures of the distinct roots. A real root's imaginary part is exactly zero."""
    return [root for root, _ in cast(list[tuple[acb, int]], polynomial.complex_roots())]


def square_part(number: fmpz) -> fmpz:
    """A positive number whose square divides this one; the largest, but for big prime factors."""
    return prod((p ** (power // 2) for p, power in abs(number).factor_smooth()), start=fmpz(1))
