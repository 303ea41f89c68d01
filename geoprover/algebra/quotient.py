"""The ring K[x]/I of an ideal with finitely many zeros, as a vector space over K."""

from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.groebner import Basis
from geoprover.algebra.linear import Relation, first_relation, relations
from geoprover.algebra.ratios import Ratio, total
from geoprover.algebra.ring import Ring
from geoprover.algebra.staircase import standard_monomials


@dataclass(frozen=True)
class Coordinates:
    """Each variable is its numerator over the divisor. All are polynomials in t."""

    numerators: tuple[Ratio, ...]
    divisor: fmpz_mpoly


@dataclass(frozen=True)
class Presentation:
    """A residue's minimal polynomial in t and, if it generates the ring, each variable in t."""

    minimal_polynomial: fmpz_mpoly
    coordinates: Coordinates | None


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

    def _multiples(self, stored: fmpz_mpoly) -> list[Ratio]:
        """The product with each standard monomial, each found from a smaller one."""
        monomials = self.ring.monomials
        products = {0: self.times(self.one, stored)}
        for monomial in self.monomials[1:]:
            x = monomials.last_variable(monomial)
            products[monomial] = self.times(products[monomial - x], self.ring.term(x))
        return [products[monomial] for monomial in self.monomials]

    def dimension_modulo(self, stored: fmpz_mpoly) -> int:
        """The dimension that is left when the polynomial joins the ideal."""
        return len(relations(self.ring, self._multiples(stored)))

    def inverse(self, stored: fmpz_mpoly) -> Ratio | None:
        """In stored form. A zero divisor has none."""
        ring = self.ring
        relation = relations(ring, [*self._multiples(stored), self.one]).get(self.dimension)
        if relation is None:
            return None
        scale = relation.pop(self.dimension)
        combined = sum((c * ring.term(self.monomials[i]) for i, c in relation.items()), ring.zero)
        return ring.ratio(-combined, scale)

    def minimal_polynomial(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        """The argument is a polynomial of the ring's context, and the result of that of `line`."""
        return self._least_relation(self._powers(polynomial))

    def present(self, polynomial: fmpz_mpoly) -> Presentation:
        """Over Q the divisor is the minimal polynomial's derivative, if that is invertible.

        The numbers are then shorter by a factor of the dimension (Rouillier). Otherwise it is 1.
        """
        ring = self.ring
        powers = self._powers(polynomial)
        minimal = self._least_relation(powers)
        if minimal.degrees()[0] < self.dimension:
            return Presentation(minimal, None)
        divisor, residue = self.line.context.constant(1), self.one
        if ring.is_plain and minimal.gcd(minimal.derivative(0)).is_constant():
            divisor = minimal.derivative(0)
            residue = total([Ratio(c * powers[i][0], powers[i][1]) for (i,), c in divisor.terms()])
        products = [self.times(residue, ring.term(x)) for x in ring.monomials.variables]
        numerators = []
        for index, relation in relations(ring, powers[:-1] + products).items():
            scale = relation.pop(index)
            numerators.append(Ratio.of(-self._in_t(relation), self._in_t({0: scale})))
        return Presentation(minimal, Coordinates(tuple(numerators), divisor))

    def _powers(self, polynomial: fmpz_mpoly) -> list[Ratio]:
        stored, powers = self.ring.store(polynomial), [self.one]
        while len(powers) <= self.dimension:
            powers.append(self.times(powers[-1], stored))
        return powers

    def _least_relation(self, powers: list[Ratio]) -> fmpz_mpoly:
        in_t = self._in_t(first_relation(self.ring, powers))
        return in_t.primitive()[1]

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
