"""Reduced Gröbner bases of ideals given by FLINT polynomials with integer coefficients."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle

from flint import fmpz_mpoly

from geoprover.algebra.buchberger import Buchberger, interreduce
from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.division import Divisors, Element, ancestry
from geoprover.algebra.orders import Order
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring

__all__ = ["Basis", "groebner_basis"]

_FIRST_TURN = 100_000


def elements_of(ring: Ring, generators: Iterable[fmpz_mpoly]) -> list[Element]:
    stored = map(ring.store, generators)
    return [Element.of(ring, each) for each in stored if not each.is_zero()]


def start(ring: Ring, generators: Iterable[fmpz_mpoly], budget: Budget | None = None) -> Buchberger:
    return Buchberger(ring, elements_of(ring, generators), budget or Budget())


@dataclass(frozen=True)
class Basis:
    """A Gröbner basis. Its methods take and return polynomials of the ring's context.

    `of` and `first_of` give the reduced basis, by descending leading monomial.
    """

    ring: Ring
    elements: tuple[Element, ...]

    @classmethod
    def of(
        cls, ring: Ring, generators: Iterable[fmpz_mpoly], budget: Budget | None = None
    ) -> "Basis":
        run = start(ring, generators, budget)
        return cls(ring, tuple(interreduce(ring, run.run(), run.budget)))

    @classmethod
    def first_of(cls, runs: Iterable[Buchberger]) -> "Basis":
        """The basis of the run that needs the least work, when they take turns."""
        allowance = _FIRST_TURN
        for run in cycle(runs):
            run.budget.remaining = allowance
            with suppress(OutOfBudget):
                return cls(run.ring, tuple(interreduce(run.ring, run.run(), run.budget)))
            allowance += allowance // 5
        raise ValueError("no run was given")

    @property
    def is_unit(self) -> bool:
        return bool(self.elements) and self.elements[0].monomial == 0

    def polynomials(self) -> list[fmpz_mpoly]:
        return [self.ring.restore(element.polynomial) for element in self.elements]

    def leading_coefficients(self) -> list[fmpz_mpoly]:
        """Wherever none of these vanishes, the specialized basis is still a Gröbner basis."""
        return [self.ring.restore(element.coefficient) for element in self.elements]

    def divided_by(self) -> list[fmpz_mpoly]:
        """The polynomials in the parameters that were cancelled on the way to this basis.

        For parameters at which none is zero, the basis vanishes on all zeros of the generators.
        """
        contents = (element.content for element in ancestry(self.elements))
        return [self.ring.restore(content) for content in contents if not content.is_constant()]

    def unbounded_variables(self) -> list[str]:
        """The variables of which no power is a leading monomial. None means finitely many zeros."""
        leading = [self.ring.monomials.unpack(element.monomial) for element in self.elements]
        return [
            name
            for index, name in enumerate(self.ring.variables)
            if not any(powers[index] == sum(powers) for powers in leading)
        ]

    def divisors(self, budget: Budget | None = None) -> Divisors:
        return Divisors.shortest_first(self.ring, self.elements, budget or Budget())

    def normal_form(self, ratio: Ratio) -> Ratio:
        remainder = self.divisors().normal_form(*map(self.ring.store, ratio))
        return Ratio(*map(self.ring.restore, remainder))

    def refute(self, polynomial: fmpz_mpoly, budget: Budget | None = None) -> "Basis | None":
        """The basis {1} of this ideal and the polynomial together, if one division reaches it."""
        stored = self.ring.store(polynomial)
        if stored.is_zero():
            return None
        remainder = self.divisors(budget).reduce(Element.of(self.ring, stored))
        return Basis(self.ring, (remainder,)) if remainder and remainder.monomial == 0 else None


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
    return Basis.of(ring, polynomials, budget).polynomials()
