"""The ring K[x]/I of an ideal with finitely many zeros, as a vector space over K."""

from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.groebner import Basis
from geoprover.algebra.linear import Relation, relations
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring
from geoprover.algebra.staircase import standard_monomials


@dataclass(frozen=True)
class Presentation:
    """A residue's minimal polynomial in t and, if it generates the ring, each variable in t."""

    minimal_polynomial: fmpz_mpoly
    coordinates: tuple[Ratio, ...] | None


class Quotient:
    """`line` is the ring K[t], in which minimal polynomials lie."""

    def __init__(self, basis: Basis) -> None:
        self.basis = basis
        self.ring = basis.ring
        self._divisors = basis.divisors()
        self.monomials = standard_monomials(basis)
        self.dimension = len(self.monomials)

    @cached_property
    def line(self) -> Ring:
        context = fmpz_mpoly_ctx.get(("_t", *self.ring.parameters))
        return Ring(context, self.ring.parameters, "lex", self.ring.modulus)

    def times(self, residue: Ratio, stored: fmpz_mpoly) -> Ratio:
        return self._divisors.normal_form(residue.numerator * stored, residue.denominator)

    @cached_property
    def one(self) -> Ratio:
        return self._divisors.normal_form(self.ring.one, self.ring.one)

    def inverse(self, stored: fmpz_mpoly) -> Ratio | None:
        """In stored form. A zero divisor has none."""
        residue = self.times(self.one, stored)
        terms = [self.ring.term(monomial) for monomial in self.monomials]
        found = relations(self.ring, [*(self.times(residue, term) for term in terms), self.one])
        if len(terms) not in found:
            return None
        scale = found[len(terms)].pop(len(terms))
        total = sum((c * terms[i] for i, c in found[len(terms)].items()), self.ring.zero)
        return self.ring.ratio(-total, scale)

    def present(self, polynomial: fmpz_mpoly) -> Presentation:
        """The polynomial is one of the ring's context, and the results are of that of `line`."""
        ring = self.ring
        stored = ring.store(polynomial)
        powers = [self.one]
        while len(powers) <= self.dimension:
            powers.append(self.times(powers[-1], stored))
        variables = [self.times(self.one, ring.term(x)) for x in ring.monomials.variables]
        found = relations(ring, powers + variables)
        degree = min(found)
        minimal = self._in_t(found[degree])
        if degree < self.dimension:
            return Presentation(minimal, None)
        coordinates = []
        for index in range(len(powers), len(powers) + len(variables)):
            scale = found[index].pop(index)
            coordinates.append(Ratio.of(-self._in_t(found[index]), self._in_t({0: scale})))
        return Presentation(minimal, tuple(coordinates))

    def substitute(self, in_t: fmpz_mpoly, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        """A multiple by K of the normal form of what results from putting the polynomial for t."""
        ring, line = self.ring, self.line
        stored = ring.store(polynomial)
        t = line.context.gen(0)
        value = Ratio(ring.zero, ring.one)
        for power in reversed(range(int(in_t.degrees()[0]) + 1)):
            coefficient, in_t = divmod(in_t, t**power)
            constant = ring.store(coefficient.project_to_context(ring.context))
            numerator, denominator = self.times(value, stored)
            value = Ratio(numerator + constant * denominator, denominator)
        return ring.restore(value.numerator)

    def _in_t(self, relation: Relation) -> fmpz_mpoly:
        context = self.line.context
        terms = (
            self.ring.restore(coefficient).project_to_context(context) * context.gen(0) ** power
            for power, coefficient in relation.items()
        )
        return sum(terms, context.constant(0))
