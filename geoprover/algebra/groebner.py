"""Reduced Gröbner bases of ideals given by FLINT polynomials with integer coefficients."""

from collections.abc import Collection, Sequence

from flint import fmpz_mpoly

from geoprover.algebra.buchberger import buchberger
from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Element
from geoprover.algebra.orders import Order
from geoprover.algebra.ring import Ring

__all__ = ["groebner_basis"]


def groebner_basis(
    polynomials: Sequence[fmpz_mpoly],
    *,
    parameters: Collection[str] = (),
    order: Order = "grevlex",
    modulus: int = 0,
    budget: Budget | None = None,
) -> list[fmpz_mpoly]:
    """The reduced basis over Q(parameters), or over Z/modulus with the parameters adjoined.

    The polynomials share a context, whose other names are the variables, largest first. The basis
    is primitive, in that context, by descending leading monomial; `[1]` for the unit ideal.

    >>> from flint import fmpz_mpoly_ctx
    >>> x, y, a = fmpz_mpoly_ctx.get(("x", "y", "a")).gens()
    >>> groebner_basis([x * y - a, x - a * y], parameters=["a"])
    [y^2 - 1, x - y*a]
    """
    if not polynomials:
        return []
    ring = Ring(polynomials[0].context(), parameters, order, modulus)
    stored = [ring.store(polynomial) for polynomial in polynomials]
    generators = [Element.of(ring, each) for each in stored if not each.is_zero()]
    basis = buchberger(ring, generators, budget or Budget())
    return [ring.restore(element.polynomial) for element in basis]
