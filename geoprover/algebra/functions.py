"""The operations of the toolbox that are not about one ideal."""

from collections.abc import Iterable
from dataclasses import dataclass

from geoprover.algebra.division import Element
from geoprover.algebra.modules import LinearMap
from geoprover.algebra.orders import Order
from geoprover.algebra.polynomial import NamedRing, Names, Polynomial, Source, as_sources
from geoprover.errors import InputError


@dataclass(frozen=True)
class LinearSolution:
    """Every solution is `particular` plus a combination of `kernel`. With None there is none."""

    particular: tuple[Polynomial, ...] | None
    kernel: tuple[tuple[Polynomial, ...], ...]


def gcd(
    polynomials: Iterable[Source],
    variables: "Names | None" = None,
    *,
    parameters: Names = (),
    order: Order = "grevlex",
    modulus: int = 0,
) -> Polynomial:
    """The monic greatest common divisor. The other arguments are those of `Ideal`."""
    sources = as_sources(polynomials)
    named = NamedRing.around(sources, variables, parameters, order, modulus)
    ring, common = named.ring, named.ring.zero
    for source in sources:
        common = common.gcd(ring.store(named.read(source).numerator))
    if common.is_zero():
        return named.from_stored(common, ring.one)
    # Stored weights may have a common factor of their own, which restoring drops.
    return named.monic(Element.of(ring, ring.store(ring.restore(common))))


def solve_linear(
    matrix: Iterable[Iterable[Source]],
    right: Iterable[Source],
    variables: "Names | None" = None,
    *,
    parameters: Names = (),
    order: Order = "grevlex",
    modulus: int = 0,
) -> LinearSolution:
    """All vectors z of polynomials with `matrix` z = `right`. The matrix is given by its rows."""
    rows = [as_sources(row) for row in getattr(matrix, "tolist", lambda: matrix)()]
    sides = as_sources(right)
    if not rows or any(len(row) != len(rows[0]) for row in rows):
        raise InputError("the matrix needs at least one row, and all rows must be of one length")
    if len(sides) != len(rows):
        raise InputError(
            f"expected a right-hand side for each of {len(rows)} rows, not {len(sides)}"
        )
    sources = [*sides, *(entry for row in rows for entry in row)]
    named = NamedRing.around(sources, variables, parameters, order, modulus)
    linear = LinearMap(named.ring, [[named.read(entry) for entry in row] for row in rows])
    particular = linear.preimage([named.read(side) for side in sides])
    return LinearSolution(
        None if particular is None else tuple(map(named.polynomial, particular)),
        tuple(tuple(map(named.polynomial, vector)) for vector in linear.kernel()),
    )
