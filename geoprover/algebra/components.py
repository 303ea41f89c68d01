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
from geoprover.algebra.quotient import Quotient
from geoprover.algebra.ratios import Ratio


@dataclass(frozen=True)
class Component:
    """Coordinates as polynomials in t, which is any root of an irreducible polynomial."""

    minimal_polynomial: fmpz_mpoly
    coordinates: tuple[Ratio, ...]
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
        radical = radical or _radical(quotient)
        coordinates = None if radical is quotient else radical.present(form).coordinates
        if coordinates is not None:
            for each, power in factors:
                size = with_relation(quotient, each**power, form).dimension
                yield Component(each, coordinates, size // int(each.degrees()[0]))
            return
        if quotient.ring.modulus and len(factors) > 1:
            for each, power in factors:
                yield from components(with_relation(quotient, each**power, form), random)
            return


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
        factors = factors_in_t(quotient, quotient.present(x).minimal_polynomial)
        if any(power > 1 for _, power in factors):
            square_free = prod((each for each, _ in factors[1:]), start=factors[0][0])
            quotient = with_relation(quotient, square_free, x)
    return quotient


def _forms(quotient: Quotient, random: Random) -> Iterator[fmpz_mpoly]:
    """The variables, smallest first, and then ever more general residues."""
    ring, terms = quotient.ring, _variables(quotient)
    yield from terms
    if ring.modulus:
        terms = [ring.restore(ring.term(monomial)) for monomial in quotient.monomials]
    for attempt in count(2):
        yield sum((random.randint(0, attempt**2) * x for x in terms), ring.context.constant(0))
