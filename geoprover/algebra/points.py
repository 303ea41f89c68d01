"""One exact complex zero of a polynomial system over Q.

The ideal is enlarged until it is maximal: free variables get small values, and minimal polynomials
give way to one of their irreducible factors. The quotient is then a number field Q(t).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from random import Random
from typing import cast

from flint import acb, fmpq_mat, fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.algebra.groebner import Basis
from geoprover.algebra.quotient import Quotient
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
        minimal = quotient.multiplication(form).minpoly().numer()
        factor = min((factor for factor, _ in minimal.factor()[1]), key=_awkwardness)
        if factor.degree() < minimal.degree():
            relation = sum((c * form**i for i, c in enumerate(factor.coeffs())), 0 * form)
            basis = Basis.of(ring, [*basis.polynomials(), relation])
            quotient = Quotient(basis)
        if factor.degree() == quotient.dimension:
            return AlgebraicPoint(factor, _in_powers_of(form, quotient))


def _linear_forms(context: fmpz_mpoly_ctx, random: Random) -> Iterator[fmpz_mpoly]:
    # Once every variable has an irreducible minimal polynomial the ideal is radical (Seidenberg),
    # and then almost every form separates its zeros.
    yield from reversed(context.gens())
    for bound in count(1):
        yield sum((random.randint(0, bound) * x for x in context.gens()), context.constant(0))


def _in_powers_of(form: fmpz_mpoly, quotient: Quotient) -> tuple[fmpq_poly, ...]:
    context = form.context()
    multiply = quotient.multiplication(form)
    powers = [quotient.coordinates(context.constant(1))]
    while len(powers) < quotient.dimension:
        powers.append(multiply * powers[-1])
    inverse = fmpq_mat([power.entries() for power in powers]).transpose().inv()
    return tuple(fmpq_poly((inverse * quotient.coordinates(x)).entries()) for x in context.gens())


def _awkwardness(polynomial: fmpz_poly) -> tuple[bool, int]:
    return not _has_real_root(polynomial), polynomial.degree()


def _has_real_root(polynomial: fmpz_poly) -> bool:
    return polynomial.degree() % 2 == 1 or any(root.imag.is_zero() for root in roots(polynomial))


def roots(polynomial: fmpz_poly) -> list[acb]:
    """Enclosures of the distinct roots. A real root's imaginary part is exactly zero."""
    return [root for root, _ in cast(list[tuple[acb, int]], polynomial.complex_roots())]
