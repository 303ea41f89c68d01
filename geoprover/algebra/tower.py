"""Exact arithmetic in Q(u₁, …, uₙ)(g₀)…(gₖ), where each generator has a monic relation.

An element is a polynomial in generators and parameters, reduced by the relations, over a
polynomial in the parameters alone, in lowest terms. That form is unique, so an element is zero
exactly when its numerator is. A generator with g² = 1 makes the tower a product of fields, one
for each sign: what is zero there is zero in every one of them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from flint import fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.budget import Budget

# Generators get their variables a few at a time: each step converts the elements in use.
_SLOT_STEP = 4
# In products of two terms: what a call costs before any arithmetic, and what a gcd costs a term.
_CALL_COST = 300
_GCD_COST = 40


class ZeroDivisor(ArithmeticError):
    """An element that is not zero has no inverse, so a relation must be reducible."""


class Element:
    """`mask` has a bit for each generator that the numerator holds."""

    __slots__ = ("den", "mask", "num")

    def __init__(self, num: fmpz_mpoly, den: fmpz_mpoly, mask: int) -> None:
        self.num = num
        self.den = den
        self.mask = mask

    def is_zero(self) -> bool:
        return self.num.is_zero()

    def __neg__(self) -> "Element":
        return Element(-self.num, self.den, self.mask)

    @property
    def terms(self) -> int:
        return len(self.num) + len(self.den)


@dataclass(frozen=True)
class Generator:
    """A root of gⁿ + … + c₁g + c₀, with `coefficients` c₀, c₁, … free of denominators.

    `below` has a bit for every generator that the relation rests on, directly or not.
    """

    coefficients: tuple[Element, ...]
    relation: Element
    below: int

    @property
    def degree(self) -> int:
        return len(self.coefficients)

    @property
    def is_square_root(self) -> bool:
        return self.degree == 2 and self.coefficients[1].is_zero()

    @property
    def radicand(self) -> Element:
        return -self.coefficients[0]


def set_bits(mask: int) -> Iterator[int]:
    """The positions of the set bits, highest first."""
    while mask:
        position = mask.bit_length() - 1
        yield position
        mask ^= 1 << position


class Tower:
    def __init__(self, parameter_count: int) -> None:
        self.generators: list[Generator] = []
        self.budget = Budget()
        self._resize(0, max(parameter_count, 1))

    def _resize(self, slots: int, parameter_count: int) -> None:
        # Later generators are larger in lex, so dividing by a relation lowers its own degree.
        names = [f"g{i}" for i in reversed(range(slots))]
        names += [f"u{i + 1}" for i in range(parameter_count)]
        self.slots, self.parameter_count = slots, parameter_count
        self.ring = fmpz_mpoly_ctx.get(tuple(names), "lex")
        self._one = self.ring.constant(1)

    def current(self, element: Element) -> Element:
        """The element, rewritten in place for this tower's variables if it grew since."""
        if element.num.context() is not self.ring:
            element.num = self.convert(element.num)
            element.den = self.convert(element.den)
        return element

    def convert(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        if polynomial.context() is self.ring:
            return polynomial
        return polynomial.project_to_context(self.ring)

    def constant(self, value: int | fmpz | Fraction) -> Element:
        if isinstance(value, Fraction):
            return Element(self._one * value.numerator, self._one * value.denominator, 0)
        return Element(self._one * value, self._one, 0)

    def parameter(self, index: int) -> Element:
        if index >= self.parameter_count:
            self._resize(self.slots, index + 1)
        return Element(self.ring.gen(self.slots + index), self._one, 0)

    def variable(self, generator: int) -> int:
        """A generator's position among the ring's variables."""
        return self.slots - 1 - generator

    def generator(self, index: int) -> Element:
        return Element(self.ring.gen(self.variable(index)), self._one, 1 << index)

    def whole(self, polynomial: fmpz_mpoly) -> Element:
        """A reduced polynomial as an element."""
        polynomial = self.convert(polynomial)
        return Element(polynomial, self._one, self.mask_of(polynomial))

    def mask_of(self, polynomial: fmpz_mpoly) -> int:
        degrees, last = polynomial.degrees(), self.slots - 1
        return sum(1 << i for i in range(len(self.generators)) if degrees[last - i] > 0)

    def closure(self, mask: int) -> int:
        """These generators, and all that their relations rest on."""
        for index in set_bits(mask):
            mask |= self.generators[index].below
        return mask

    def parameters_in(self, element: Element) -> int:
        """A bit for each parameter in the element, or in a relation that it rests on."""
        found = 0
        below = (self.generators[i].relation for i in set_bits(self.closure(element.mask)))
        for part in map(self.current, (element, *below)):
            for degrees in (part.num.degrees(), part.den.degrees()):
                found |= sum(1 << i for i, d in enumerate(degrees[self.slots :]) if d > 0)
        return found

    def adjoin(self, coefficients: Sequence[Element]) -> int:
        """Add a root of the monic polynomial with these lower coefficients; return its index."""
        index = len(self.generators)
        if index == self.slots:
            self._resize(self.slots + _SLOT_STEP, self.parameter_count)
        root, relation, mask = self.ring.gen(self.variable(index)), self._one, 0
        for coefficient in reversed(coefficients):
            relation = relation * root + self.current(coefficient).num
            mask |= coefficient.mask
        whole = Element(relation, self._one, mask | 1 << index)
        self.generators.append(Generator(tuple(coefficients), whole, self.closure(mask)))
        return index

    def equal(self, a: Element, b: Element) -> bool:
        return self.current(a).num == self.current(b).num and a.den == b.den

    def describe(self, element: Element) -> str:
        """Text that is the same for two elements only if they mean the same, even across forks."""
        relations = (self.generators[i].relation for i in set_bits(self.closure(element.mask)))
        return "; ".join(f"{part.num}/{part.den}" for part in (element, *relations))

    def add(self, a: Element, b: Element) -> Element:
        self.current(a)
        self.current(b)
        self.budget.spend(_CALL_COST + len(a.num) * len(b.den) + len(b.num) * len(a.den))
        if a.den == b.den:
            num, den, shared = a.num + b.num, a.den, a.den
        else:
            shared = a.den.gcd(b.den)
            a_part, b_part = (a.den, b.den) if shared.is_one() else (a.den / shared, b.den / shared)
            num, den = a.num * b_part + b.num * a_part, a.den * b_part
        return self._lowest_terms(num, den, shared, a.mask | b.mask)

    def subtract(self, a: Element, b: Element) -> Element:
        return self.add(a, -b)

    def multiply(self, a: Element, b: Element) -> Element:
        self.current(a)
        self.current(b)
        self.budget.spend(_CALL_COST + len(a.num) * len(b.num) + _GCD_COST * (a.terms + b.terms))
        if a is b:
            num, den = a.num * a.num, a.den * a.den
        else:
            a_num, b_den = _cancel(a.num, b.den)
            b_num, a_den = _cancel(b.num, a.den)
            num, den = a_num * b_num, a_den * b_den
        if not a.mask & b.mask:
            return Element(num, den, 0 if num.is_zero() else a.mask | b.mask)
        return self._lowest_terms(self._reduce(num, a.mask & b.mask), den, den, a.mask | b.mask)

    def _reduce(self, polynomial: fmpz_mpoly, unreduced: int) -> fmpz_mpoly:
        while unreduced:
            index = unreduced.bit_length() - 1
            relation = self.current(self.generators[index].relation)
            polynomial %= relation.num
            unreduced = (unreduced | relation.mask) ^ (1 << index)
        return polynomial

    def _lowest_terms(
        self, num: fmpz_mpoly, den: fmpz_mpoly, suspect: fmpz_mpoly, mask: int
    ) -> Element:
        """num/den, where any common factor divides `suspect`."""
        if num.is_zero():
            return Element(num, self._one, 0)
        self.budget.spend(_GCD_COST * len(num))
        if not suspect.is_one():
            common = num.gcd(suspect)
            if not common.is_one():
                num, den = num / common, den / common
        return Element(num, den, self.mask_of(num) if mask else 0)

    def divide(self, a: Element, b: Element) -> Element:
        self.current(a)
        self.current(b)
        if b.mask and a.mask:
            # Cancelling first can remove every generator from the divisor.
            a_num, b_num = _cancel(a.num, b.num)
            a = Element(a_num, a.den, self.mask_of(a_num))
            b = Element(b_num, b.den, self.mask_of(b_num))
        return self.multiply(a, self.inverse(b))

    def inverse(self, element: Element) -> Element:
        if self.current(element).is_zero():
            raise ZeroDivisionError
        if not element.mask:
            sign = 1 if element.num.leading_coefficient() > 0 else -1
            return Element(element.den * sign, element.num * sign, 0)
        content, primitive = self.split_content(element)
        cofactor, norm = self.cofactor_and_norm(primitive)
        if norm.is_zero():
            raise ZeroDivisor
        return self.multiply(self.multiply(cofactor, self.inverse(norm)), self.inverse(content))

    def split_content(self, element: Element) -> tuple[Element, Element]:
        """A factor free of generators, and the polynomial that remains, with a positive lead."""
        self.current(element)
        content = self.ring.constant(0)
        for part in sorted(self.parts(element.num, element.mask), key=len):
            content = content.gcd(part)
            if content.is_one():
                break
        if element.num.leading_coefficient() < 0:
            content = -content
        primitive = Element(element.num / content, self._one, element.mask)
        return Element(content, element.den, 0), primitive

    def parts(self, polynomial: fmpz_mpoly, mask: int) -> list[fmpz_mpoly]:
        """The nonzero coefficients of the monomials in these generators."""
        parts = [polynomial]
        for index in set_bits(mask):
            variable = self.variable(index)
            parts = [c for part in parts for c in coefficients(part, variable) if not c.is_zero()]
        return parts

    def in_powers_of(self, element: Element, generator: int) -> list[Element]:
        """The element's coefficients in one generator, up to the relation's degree."""
        self.current(element)
        found = coefficients(element.num, self.variable(generator))
        found += [self.ring.constant(0)] * (self.generators[generator].degree - len(found))
        return [self._lowest_terms(part, element.den, element.den, 1) for part in found]

    def cofactor_and_norm(self, element: Element) -> tuple[Element, Element]:
        """c and n with element · c = n, where n is free of the element's highest generator."""
        index = element.mask.bit_length() - 1
        generator = self.generators[index]
        if generator.is_square_root:
            a, b = self.in_powers_of(element, index)
            conjugate = self.subtract(a, self.multiply(b, self.generator(index)))
            scaled = self.multiply(self.multiply(b, b), generator.radicand)
            return conjugate, self.subtract(self.multiply(a, a), scaled)
        # Faddeev–LeVerrier: the characteristic polynomial from traces, without division.
        power_sums = self._power_sums(generator)
        cofactor, product = self.constant(1), element
        for step in range(1, generator.degree):
            trace = self.dot(self.in_powers_of(product, index), power_sums)
            cofactor = self.subtract(
                product, self.multiply(trace, self.constant(Fraction(1, step)))
            )
            product = self.multiply(element, cofactor)
        return cofactor, product

    def _power_sums(self, generator: Generator) -> list[Element]:
        """The traces of 1, g, g², … by Newton's identities."""
        degree, descending = generator.degree, generator.coefficients[::-1]
        sums = [self.constant(degree)]
        for k in range(1, degree):
            sums.append(-self.dot(descending[:k], [*sums[:0:-1], self.constant(k)]))
        return sums

    def dot(self, left: Sequence[Element], right: Sequence[Element]) -> Element:
        total = self.constant(0)
        for a, b in zip(left, right, strict=True):
            total = self.add(total, self.multiply(a, b))
        return total

    def discriminant(self, index: int) -> Element:
        """An element that is zero where two roots of a generator's relation meet."""
        generator = self.generators[index]
        if generator.is_square_root:
            return generator.radicand
        return self.discriminant_of(self.current(generator.relation).num, self.variable(index))

    def discriminant_of(self, polynomial: fmpz_mpoly, variable: int) -> Element:
        found = polynomial.discriminant(variable)
        return self.whole(self._reduce(found, self.mask_of(found)))

    def at_a_point(self, polynomial: fmpz_mpoly) -> fmpz_mpoly:
        """With arbitrary large numbers for the parameters."""
        count = self.parameter_count
        return polynomial.subs({f"u{i}": 1009 + 7919**i % 10_007 for i in range(1, count + 1)})

    def check_regular(self, element: Element) -> None:
        """Raises `ZeroDivisor` unless the element is zero for no choice of the generators."""
        norm = self.at_a_point(self.current(element).num)
        for index in set_bits(self.closure(element.mask)):
            if norm.degrees()[self.variable(index)] > 0:
                relation = self.at_a_point(self.current(self.generators[index].relation).num)
                norm = norm.resultant(relation, self.variable(index))
        if norm.is_zero():
            raise ZeroDivisor

    def norm_factors(self, element: Element) -> list[fmpz_mpoly]:
        """Polynomials in the parameters, one of which is zero wherever a conjugate is."""
        found = []
        while element.mask:
            content, primitive = self.split_content(element)
            found.append(content.num)
            element = self.cofactor_and_norm(primitive)[1]
            if element.is_zero():
                raise ZeroDivisor
        return [*found, self.current(element).num]


def coefficients(polynomial: fmpz_mpoly, variable: int) -> list[fmpz_mpoly]:
    """The coefficients in one variable, the constant one first."""
    found, power = [], polynomial.context().gen(variable)
    while not polynomial.is_zero():
        polynomial, remainder = divmod(polynomial, power)
        found.append(remainder)
    return found


def _cancel(num: fmpz_mpoly, den: fmpz_mpoly) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    if den.is_one():
        return num, den
    common = num.gcd(den)
    return (num, den) if common.is_one() else (num / common, den / common)
