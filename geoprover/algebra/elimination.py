"""Questions that are answered by adding variables, and eliminating some.

Arguments and results are polynomials of the ring's context, unless a function says otherwise.
"""

from collections.abc import Collection, Sequence

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.conversion import reduced_basis
from geoprover.algebra.groebner import Basis
from geoprover.algebra.orders import Order, eliminating
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring

Polynomials = Sequence[fmpz_mpoly]


def rearranged(ring: Ring, variables: Sequence[str], order: Order) -> Ring:
    """The ring over the same field in other variables. Polynomials move between rings by name."""
    context = fmpz_mpoly_ctx.get((*variables, *ring.parameters))
    return Ring(context, ring.parameters, order, ring.modulus)


def moved(polynomials: Polynomials, ring: Ring) -> list[fmpz_mpoly]:
    return [polynomial.project_to_context(ring.context) for polynomial in polynomials]


def _outranking(ring: Ring, first: Sequence[str], others: Sequence[str]) -> Ring:
    return rearranged(ring, (*first, *others), eliminating(len(first), len(first) + len(others)))


def _free_of_first(count: int, ring: Ring, generators: Polynomials) -> list[fmpz_mpoly]:
    basis = reduced_basis(ring, generators).polynomials()
    return [polynomial for polynomial in basis if not any(polynomial.degrees()[:count])]


def eliminate(ring: Ring, generators: Polynomials, names: Collection[str]) -> list[fmpz_mpoly]:
    """Generators of the members in which the named variables do not occur."""
    gone = [name for name in ring.variables if name in names]
    ranked = _outranking(ring, gone, [name for name in ring.variables if name not in names])
    return moved(_free_of_first(len(gone), ranked, moved(generators, ranked)), ring)


def saturate(ring: Ring, generators: Polynomials, by: fmpz_mpoly) -> list[fmpz_mpoly]:
    """Generators of the polynomials that some power of `by` multiplies into the ideal."""
    wider = _outranking(ring, ["_z"], ring.variables)
    *system, unit = moved([*generators, by], wider)
    return moved(_free_of_first(1, wider, [*system, unit * wider.context.gen(0) - 1]), ring)


def intersect(ring: Ring, first: Polynomials, second: Polynomials) -> list[fmpz_mpoly]:
    wider = _outranking(ring, ["_z"], ring.variables)
    z = wider.context.gen(0)
    system = [z * f for f in moved(first, wider)] + [(1 - z) * g for g in moved(second, wider)]
    return moved(_free_of_first(1, wider, system), ring)


def vanishes_on(ring: Ring, generators: Polynomials, polynomial: fmpz_mpoly) -> bool:
    """Whether the polynomial is in the radical, by Rabinowitsch's trick."""
    wider = rearranged(ring, ("_z", *ring.variables), "grevlex")
    *system, unit = moved([*generators, polynomial], wider)
    return Basis.of(wider, [*system, unit * wider.context.gen(0) - 1]).is_unit


def tagged(ring: Ring, generators: Polynomials, values: Sequence[Ratio]) -> Basis:
    """The basis, in an order that eliminates the variables, with a new variable for each value."""
    wider = _outranking(ring, ring.variables, [f"_i{index}" for index in range(len(values))])
    system = moved(generators, wider)
    for tag, value in zip(wider.context.gens()[len(ring.variables) :], values, strict=False):
        numerator, denominator = moved(value, wider)
        system.append(numerator - denominator * tag)
    return reduced_basis(wider, system)
