"""The zeros of an ideal that has finitely many, in sets of conjugates.

A residue t that generates the quotient ring makes each variable a polynomial in t, and each
irreducible factor of its minimal polynomial stands for one set. Almost any t generates the
quotient by a radical ideal. A small field may hold none; then the ideal is split first.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from math import prod
from random import Random

from flint import fmpz_mpoly

from geoprover.algebra.factoring import factor
from geoprover.algebra.groebner import Basis
from geoprover.algebra.quotient import Coordinates, Quotient


@dataclass(frozen=True)
class Component:
    """Coordinates as polynomials in t, which is any root of an irreducible polynomial."""

    minimal_polynomial: fmpz_mpoly
    coordinates: Coordinates
    multiplicity: int


def components(quotient: Quotient, random: Random) -> Iterator[Component]:
    """All polynomials are in the context of `quotient.line`."""
    if not quotient.dimension:
        return
    radical = None
    for form in _forms(quotient, random):
        own = quotient.present(form)
        factors = factors_in_t(quotient, own.minimal_polynomial)
        if own.coordinates is not None:
            yield from (Component(each, own.coordinates, power) for each, power in factors)
            return
        if any(power > 1 for _, power in factors) or len(form) > 1:
            radical = radical or _radical(quotient)
        if radical and radical is not quotient:
            coordinates = radical.present(form).coordinates
            if coordinates is not None:
                yield from _with_multiplicities(quotient, form, factors, coordinates)
                return
        if quotient.ring.modulus and len(factors) > 1:
            for each, power in factors:
                yield from components(with_relation(quotient, each**power, form), random)
            return


def _with_multiplicities(
    quotient: Quotient,
    form: fmpz_mpoly,
    factors: list[tuple[fmpz_mpoly, int]],
    coordinates: Coordinates,
) -> Iterator[Component]:
    """The form must take a different value at each zero."""
    pending = sorted(factors, key=lambda entry: (-entry[1], entry[0].degrees()[0]))[::-1]
    excess = quotient.dimension - sum(int(each.degrees()[0]) for each, _ in factors)
    while pending:
        each, power = pending.pop()
        degree = int(each.degrees()[0])
        size = degree + excess
        if excess and pending:
            stored = quotient.ring.store(quotient.substitute(each**power, form))
            size = quotient.dimension_modulo(stored)
        excess -= size - degree
        yield Component(each, coordinates, size // degree)


def factors_in_t(quotient: Quotient, polynomial: fmpz_mpoly) -> list[tuple[fmpz_mpoly, int]]:
    line = quotient.line
    if line.modulus:
        return [(line.restore(f), int(power)) for f, power in line.store(polynomial).factor()[1]]
    return [(f, int(power)) for f, power in factor(polynomial) if f.degrees()[0] > 0]


def with_relation(quotient: Quotient, in_t: fmpz_mpoly, form: fmpz_mpoly) -> Quotient:
    """The quotient in which the form is also a root of the polynomial in t."""
    generators = [*quotient.basis.polynomials(), quotient.substitute(in_t, form)]
    return Quotient(Basis.of(quotient.ring, generators))


def _variables(quotient: Quotient) -> list[fmpz_mpoly]:
    ring = quotient.ring
    return [ring.restore(ring.term(x)) for x in reversed(ring.monomials.variables)]


def _radical(quotient: Quotient) -> Quotient:
    """An ideal is radical if every variable's minimal polynomial is square-free (Seidenberg)."""
    for x in _variables(quotient):
        factors = factors_in_t(quotient, quotient.minimal_polynomial(x))
        if any(power > 1 for _, power in factors):
            square_free = prod((each for each, _ in factors[1:]), start=factors[0][0])
            quotient = with_relation(quotient, square_free, x)
    return quotient


def _forms(quotient: Quotient, random: Random) -> Iterator[fmpz_mpoly]:
    """Variables, which keep parameters from swelling, and then ever more general residues."""
    ring, terms = quotient.ring, _variables(quotient)
    yield from terms if ring.parameters else terms[:1]
    if ring.modulus:
        terms = [ring.restore(ring.term(monomial)) for monomial in quotient.monomials]
    for attempt in count(2 if ring.parameters else 20):
        yield sum((random.randint(0, attempt**2) * x for x in terms), ring.context.constant(0))
