"""Ideals of polynomials, and what their Gröbner bases answer."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from math import inf
from typing import Any

from flint import fmpz_mpoly

from geoprover.algebra import elimination, staircase
from geoprover.algebra.buchberger import is_groebner_basis
from geoprover.algebra.cofactors import find_cofactors
from geoprover.algebra.conversion import reduced_basis
from geoprover.algebra.division import unwind
from geoprover.algebra.groebner import Basis, elements_of, start
from geoprover.algebra.modules import LinearMap
from geoprover.algebra.orders import Order
from geoprover.algebra.polynomial import (
    NamedRing,
    Names,
    NotApplicable,
    Polynomial,
    Source,
    as_sources,
    listed,
)
from geoprover.algebra.quotient import Quotient
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.residues import inverse_of, minimal_polynomial_of
from geoprover.algebra.solutions import Solution
from geoprover.algebra.solving import solve
from geoprover.algebra.trace import TraceStep, trace
from geoprover.errors import InputError

Polynomials = tuple[Polynomial, ...]

_MOST_DIGITS = 10_000


@dataclass(frozen=True)
class Division:
    """The dividend is the remainder, plus each quotient times its member of the reduced basis."""

    quotients: Polynomials
    remainder: Polynomial


class Ideal:
    """The ideal of some polynomials over Q, or modulo a prime, with `parameters` adjoined.

    `variables` are listed largest first; without them, all other names count, alphabetically.
    Wherever a polynomial is expected, text, a number, a SymPy expression or a result will do.

    >>> Ideal(["x*y = 1", "x + y"]).basis()
    (y^2 + 1, x + y)
    """

    def __init__(
        self,
        polynomials: "Source | Iterable[Source]",
        variables: "Names | None" = None,
        *,
        parameters: Names = (),
        order: Order = "grevlex",
        modulus: int = 0,
    ) -> None:
        sources = as_sources(polynomials)
        self._named = NamedRing.around(sources, variables, parameters, order, modulus)
        self._ring = self._named.ring
        self._ratios = [self._named.read(source) for source in sources]
        self._numerators = [ratio.numerator for ratio in self._ratios]

    @property
    def generators(self) -> Polynomials:
        return self._polynomials(self._ratios)

    @property
    def variables(self) -> tuple[str, ...]:
        return self._named.variables

    @property
    def parameters(self) -> tuple[str, ...]:
        return self._named.parameters

    @property
    def order(self) -> Order:
        return self._ring.order

    @property
    def modulus(self) -> int:
        return self._ring.modulus

    def with_order(self, order: Order, variables: "Names | None" = None) -> "Ideal":
        """The same generators under another term order, and perhaps with the variables permuted."""
        return self._like(
            self.generators, self.variables if variables is None else variables, order
        )

    def basis(self) -> Polynomials:
        """The reduced Gröbner basis: monic, by descending leading monomial."""
        return tuple(map(self._named.monic, self._basis.elements))

    def is_groebner_basis(self) -> bool:
        """Whether the generators are a Gröbner basis as they stand."""
        return is_groebner_basis(self._ring, elements_of(self._ring, self._numerators))

    def trace(self) -> tuple[TraceStep, ...]:
        """Each step of Buchberger's algorithm on the generators."""
        return trace(self._named, self._numerators)

    def normal_form(self, polynomial: Source) -> Polynomial:
        return self._named.polynomial(self._basis.normal_form(self._named.read(polynomial)))

    def divide(self, polynomial: Source) -> Division:
        """The normal form, and the quotients by `basis()`."""
        ring, from_stored = self._ring, self._named.from_stored
        numerator, denominator = map(ring.store, self._named.read(polynomial))
        remainder, steps = self._basis.divisors().divide(numerator)
        scale, found = unwind(ring, steps)
        scale *= denominator
        quotients = (found.get(each, ring.zero) * each.coefficient for each in self._basis.elements)
        return Division(
            tuple(from_stored(q, scale) for q in quotients), from_stored(remainder, scale)
        )

    def __contains__(self, polynomial: Source) -> bool:
        return self._any_basis.normal_form(self._named.read(polynomial)).numerator.is_zero()

    def cofactors(self, polynomial: Source) -> Polynomials | None:
        """What to multiply each generator by to make the polynomial; None if it is no member."""
        if polynomial not in self:
            return None
        member = self._named.read(polynomial)
        return self._polynomials(find_cofactors(self._ring, self._ratios, member))

    def radical_contains(self, polynomial: Source) -> bool:
        """Whether some power of the polynomial is a member: whether it is zero at all solutions."""
        numerator = self._named.read(polynomial).numerator
        return elimination.vanishes_on(self._ring, self._numerators, numerator)

    def __le__(self, other: "Ideal") -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        wide = other._within(self._joint(other))
        return all(each in wide for each in self.generators)

    def __lt__(self, other: "Ideal") -> bool:
        return self <= other and not other <= self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        return self._field == other._field and self <= other and other <= self

    def is_solvable(self) -> bool:
        """Whether there is a solution over the algebraic closure of the coefficients."""
        return not self._any_basis.is_unit

    def dimension(self) -> int:
        """That of the set of solutions: 0 for finitely many, and -1 for none."""
        return staircase.dimension(self._any_basis)

    def count_solutions(self) -> int | float:
        """With multiplicity; `math.inf` for infinitely many."""
        return inf if self.dimension() > 0 else staircase.count_standard_monomials(self._any_basis)

    def solve(self, digits: int = 15) -> tuple[Solution, ...]:
        """Each solution once. Enclosures are right to `digits` significant digits or more."""
        if not 0 < digits <= _MOST_DIGITS:
            raise InputError(f"the number of digits must be from 1 to {_MOST_DIGITS}")
        if self.modulus and self.parameters:
            raise NotApplicable("a system modulo a prime can be solved only without parameters")
        self._need_finite("they cannot be listed; add equations, or make a variable a parameter")
        return tuple(solve(self._named, Quotient(self._any_basis), digits))

    def standard_monomials(self) -> Polynomials:
        """A basis of the quotient ring as a vector space, ascending."""
        self._need_finite("the quotient ring has no finite basis")
        terms = map(self._ring.term, staircase.standard_monomials(self._basis))
        return tuple(self._named.from_stored(term, self._ring.one) for term in terms)

    def multiply(self, first: Source, second: Source) -> Polynomial:
        """The product in the quotient ring."""
        a, b = (self._basis.normal_form(self._named.read(each)) for each in (first, second))
        return self._named.polynomial(self._basis.normal_form(a.times(b)))

    def inverse(self, polynomial: Source) -> Polynomial:
        """The inverse in the quotient ring."""
        return inverse_of(self._named, self._basis, self._named.read(polynomial))

    def minimal_polynomial(self, polynomial: Source, name: str = "t") -> Polynomial:
        """The least monic polynomial in `name` that has the given residue as a root."""
        line = self._named.in_variables([str(name)])
        return minimal_polynomial_of(line, self._any_basis, self._named.read(polynomial))

    def eliminate(self, variables: Names) -> "Ideal":
        """The members that are free of the variables, as an ideal in the others."""
        gone = list(map(str, listed(variables)))
        if unknown := [name for name in gone if name not in self.variables]:
            raise InputError(f"`{unknown[0]}` is not a variable, so it cannot be eliminated")
        own = [self._ring.variables[self.variables.index(name)] for name in gone]
        found = elimination.eliminate(self._ring, self._numerators, own)
        return self._generated_by(found, [name for name in self.variables if name not in gone])

    def saturate(self, by: "Source | Ideal") -> "Ideal":
        """The polynomials that some power of `by` multiplies into this ideal."""
        if isinstance(by, Ideal):
            wide = self._joint(by)
            parts = [self._within(wide).saturate(each) for each in by.generators or (0,)]
            return reduce(Ideal.intersect, parts)
        found = elimination.saturate(self._ring, self._numerators, self._named.read(by).numerator)
        return self._generated_by(found, self.variables)

    def intersect(self, other: "Ideal") -> "Ideal":
        wide = self._within(self._joint(other))
        theirs = [wide._named.read(each).numerator for each in other.generators]
        found = elimination.intersect(wide._ring, wide._numerators, theirs)
        return wide._generated_by(found, wide.variables)

    def syzygies(self) -> tuple[Polynomials, ...]:
        """Generators of the module of all cofactors that make the generators sum to zero."""
        return tuple(map(self._polynomials, LinearMap(self._ring, [self._ratios]).kernel()))

    def express(self, polynomial: Source, names: "Names | None" = None) -> Polynomial | None:
        """The polynomial as one in the generators, called i1, i2, ...; None if there is none."""
        numbered = [self._named.unused(f"i{i}") for i in range(1, len(self._ratios) + 1)]
        tags = self._named.in_variables(
            numbered if names is None else list(map(str, listed(names)))
        )
        if len(tags.variables) != len(self._ratios):
            raise InputError(f"expected {len(self._ratios)} names, one for each generator")
        basis = elimination.tagged(self._ring, [], self._ratios)
        found = basis.normal_form(
            Ratio(*elimination.moved(self._named.read(polynomial), basis.ring))
        )
        size = len(self.variables)
        if any(degree > 0 for degree in found.numerator.degrees()[:size]):
            return None
        return tags.polynomial(Ratio(*(tags.by_position(part, size) for part in found)))

    def __repr__(self) -> str:
        options = {"parameters": self.parameters, "modulus": self.modulus}
        options |= {"order": self.order} if self.order != "grevlex" else {}
        given = "".join(f", {key}={value!r}" for key, value in options.items() if value)
        return f"Ideal({list(map(str, self.generators))}, {' '.join(self.variables)!r}{given})"

    def __reduce__(self) -> tuple[Any, ...]:
        make = partial(Ideal, parameters=self.parameters, order=self.order, modulus=self.modulus)
        return make, (self.generators, self.variables)

    @cached_property
    def _basis(self) -> Basis:
        return reduced_basis(self._ring, self._numerators)

    @cached_property
    def _any_basis(self) -> Basis:
        """For the questions whose answers do not depend on the order."""
        if self._ring.is_graded or "_basis" in vars(self):
            return self._basis
        rings = self._ring.with_order("grevlex"), self._ring
        return Basis.first_of(start(ring, self._numerators) for ring in rings)

    @property
    def _field(self) -> tuple[set[str], int]:
        return set(self.parameters), self.modulus

    def _polynomials(self, ratios: Iterable[Ratio]) -> Polynomials:
        return tuple(map(self._named.polynomial, ratios))

    def _like(self, polynomials: Iterable[Source], variables: Names, order: Order) -> "Ideal":
        symbols = self._named.symbols
        parameters = [symbols.get(name, name) for name in self.parameters]
        variables = [symbols.get(name, name) for name in listed(variables)]
        return Ideal(
            polynomials, variables, parameters=parameters, order=order, modulus=self.modulus
        )

    def _order_on(self, variables: Iterable[str]) -> Order:
        """Weights and blocks make no sense for other variables."""
        fits = isinstance(self.order, str) or tuple(variables) == self.variables
        return self.order if fits else "grevlex"

    def _generated_by(self, found: Iterable[fmpz_mpoly], variables: Sequence[str]) -> "Ideal":
        monic = map(self._named.monic, elements_of(self._ring, found))
        return self._like(monic, variables, self._order_on(variables))

    def _joint(self, other: "Ideal") -> tuple[str, ...]:
        """The variables of both ideals."""
        if not isinstance(other, Ideal):
            raise InputError(f"expected an Ideal, not {other!r:.60}")
        if self._field != other._field:
            raise NotApplicable("the two ideals must have the same parameters and modulus")
        return tuple(dict.fromkeys(self.variables + other.variables))

    def _within(self, variables: Sequence[str]) -> "Ideal":
        if set(variables) == set(self.variables):
            return self
        return self._like(self.generators, variables, self._order_on(variables))

    def _need_finite(self, consequence: str) -> None:
        if (dimension := self.dimension()) > 0:
            cause = f"there are infinitely many solutions (dimension {dimension})"
            raise NotApplicable(f"{cause}, so {consequence}")
