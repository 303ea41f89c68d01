"""Square roots in a tower: found among the generators where they exist, else adjoined.

Every root returned was verified or built by an exact identity. Missing one only leaves a
relation reducible, which may cost a verdict and cannot make one wrong.
"""

import random
from copy import copy
from fractions import Fraction
from functools import cache
from itertools import count, islice

from flint import fmpq, fmpq_poly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly, nmod_poly
from flint.utils.flint_exceptions import DomainError

from geoprover.algebra import factoring, trager
from geoprover.algebra.tower import Element, Tower, set_bits

_CHARACTERS = 40
_SQUAREFREE_COST = 500
_CHEAP_TO_TRY = 50
_SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47)


class RadicalTower(Tower):
    """A tower of square roots over the field of the cosines of multiples of 1/`divisions` turn.

    That field's generator, if it needs one, is number 0 and stands for 2·cos(2π/divisions).
    """

    def __init__(self, parameter_count: int, divisions: int = 1) -> None:
        super().__init__(parameter_count)
        self.divisions = divisions
        self.radicals = 0
        self._minimal = fmpz_poly.cos_minpoly(divisions)
        self.constants = int(self._minimal.degree() > 1)
        self._signatures: dict[int, int] = {}
        if self.constants:
            self.adjoin([self.constant(c) for c in self._minimal.coeffs()[:-1]])

    def fork(self) -> "RadicalTower":
        twin = copy(self)
        twin.generators, twin._signatures = list(self.generators), dict(self._signatures)
        return twin

    def cofactor_and_norm(self, element: Element) -> tuple[Element, Element]:
        if element.mask != self.constants or self.parameters_in(element):
            return super().cofactor_and_norm(element)
        # A constant has its inverse from Euclid's algorithm, far sooner than its norm.
        inverse = fmpq_poly(self.as_constant(element.num)).xgcd(fmpq_poly(self._minimal))[1]
        cofactor = self._from_constant(fmpq_poly(inverse.numer()))
        return cofactor, self.multiply(element, cofactor)

    def cosine(self, turns: Fraction) -> Element:
        chebyshev = fmpq_poly(fmpz_poly.chebyshev_t(int(turns * self.divisions)))
        return self._from_constant(chebyshev(fmpq_poly([0, fmpq(1, 2)])) % self._minimal)

    def root(self, radicand: Element) -> tuple[Element, int | None]:
        """f and a new generator g with (f·g)² = radicand; or f and None, with f² = radicand."""
        others = sum(1 << i for i, each in enumerate(self.generators) if each.degree > 2)
        others &= ~self.constants
        found = None
        if not self.closure(radicand.mask) & others:
            plain = sum(
                1 << i for i in set_bits(self.radicals) if not self.closure(1 << i) & others
            )
            found = self._square_root(radicand, plain)
        if found is None and others:
            found = trager.square_root(self, radicand, others | self.constants)
        if found is None and others and self.radicals:
            found = trager.square_root(self, radicand, others | self.constants | self.radicals)
        if found is not None:
            return found, None
        content, primitive = self.split_content(radicand)
        self.budget.spend(_SQUAREFREE_COST * content.terms)
        outside, inside = _split_squares(content.num, content.den)
        index = self.adjoin([-self.multiply(self.whole(inside), primitive), self.constant(0)])
        self.radicals |= 1 << index
        return self.divide(self.whole(outside), self.whole(content.den)), index

    def _square_root(self, element: Element, allowed: int) -> Element | None:
        """A root that uses only the allowed radicals."""
        if element.is_zero():
            return element
        self.budget.spend(_SQUAREFREE_COST * element.terms // 4)
        if element.mask & ~(allowed | self.constants):
            return None
        nested = [i for i in set_bits(allowed) if self.generators[i].below & ~self.constants]
        if nested:
            index = nested[0]
        elif element.mask & allowed:
            index = (element.mask & allowed).bit_length() - 1
        else:
            return self._root_among_simple_radicals(element, allowed)
        allowed ^= 1 << index
        generator, radicand = self.generator(index), self.generators[index].radicand
        if not element.mask >> index & 1:
            found = self._square_root(element, allowed)
            if found is None:
                found = self._square_root(self.multiply(element, radicand), allowed)
                return found and self.divide(self.multiply(found, generator), radicand)
            return found
        # (x + y·g)² = a + b·g gives x² = (a ± n)/2, where n² is the norm a² − b²·g².
        a, b = self.in_powers_of(element, index)
        scaled = self.multiply(self.multiply(b, b), radicand)
        n = self._square_root(self.subtract(self.multiply(a, a), scaled), allowed)
        if n is None:
            return None
        half = self.constant(Fraction(1, 2))
        for signed in (n, -n):
            x = self._square_root(self.multiply(self.add(a, signed), half), allowed)
            if x is not None and not x.is_zero():
                return self.add(x, self.multiply(self.divide(self.multiply(b, half), x), generator))
        return None

    def _root_among_simple_radicals(self, element: Element, allowed: int) -> Element | None:
        """Quadratic characters tell, by linear algebra, which radicands can make it a square."""
        rows: dict[int, tuple[int, int]] = {}

        def eliminate(signature: int, used: int) -> tuple[int, int]:
            while signature and signature.bit_length() in rows:
                other, others_used = rows[signature.bit_length()]
                signature, used = signature ^ other, used ^ others_used
            return signature, used

        for index in set_bits(allowed):
            if index not in self._signatures:
                self._signatures[index] = self._signature(self.generators[index].radicand)
            signature, used = eliminate(self._signatures[index], 1 << index)
            rows[signature.bit_length()] = signature, used
        used = 0
        if allowed or element.mask or self.constants or element.terms > _CHEAP_TO_TRY:
            remainder, used = eliminate(self._signature(element), 0)
            if remainder:
                return None
        divisor = self.constant(1)
        for index in set_bits(used):
            element = self.multiply(element, self.generators[index].radicand)
            divisor = self.multiply(divisor, self.generator(index))
        root = self._polynomial_root(self.current(element).num * element.den)
        return root and self.divide(root, self.multiply(divisor, self.whole(element.den)))

    def _signature(self, element: Element) -> int:
        """The element's quadratic characters at one point, modulo several primes."""
        self.current(element)
        point: dict[str | int, int] = {
            self.slots + i: _generic_integer(i) for i in range(self.parameter_count)
        }
        value = self.as_constant(element.num.subs(point) * element.den.subs(point))
        bits = 0
        for prime, cosine in _primes_with_cosine(self.divisions):
            bits = bits << 1 | (value(cosine).jacobi(prime) < 0)
        return bits

    def as_constant(self, polynomial: fmpz_mpoly) -> fmpz_poly:
        if not self.constants:
            return fmpz_poly(polynomial.coeffs())
        result = fmpz_poly()
        for exponents, coefficient in polynomial.terms():
            result[int(exponents[self.variable(0)])] = coefficient
        return result

    def _from_constant(self, value: fmpq_poly) -> Element:
        total = self.ring.constant(0)
        for coefficient in reversed(value.numer().coeffs()):
            total = (total * self.generator(0).num if self.constants else total) + coefficient
        return self.divide(self.whole(total), self.constant(value.denom()))

    def _polynomial_root(self, polynomial: fmpz_mpoly) -> Element | None:
        """A root with coefficients in the field of constants, term by term from the top."""
        if not self.constants:
            try:
                return self.whole(polynomial.sqrt())
            except DomainError:
                return None
        rest = self.whole(polynomial)
        top, leading = self._leading_term(rest)
        first = _number_field_root(leading, fmpq_poly(self._minimal))
        if first is None or any(exponent % 2 for exponent in top):
            return None
        top = tuple(exponent // 2 for exponent in top)
        inverse = (first * 2).xgcd(fmpq_poly(self._minimal))[1]
        root, term, bounds = self.constant(0), self._term(top, first), polynomial.degrees()
        while True:
            rest = self.subtract(rest, self.multiply(term, self.add(self.add(root, root), term)))
            root = self.add(root, term)
            if rest.is_zero():
                return root
            exponents, leading = self._leading_term(rest)
            exponents = tuple(a - b for a, b in zip(exponents, top, strict=True))
            if any(
                not 0 <= 2 * e <= d for e, d in zip(exponents, bounds[self.slots :], strict=True)
            ):
                return None
            term = self._term(exponents, leading * inverse % self._minimal)

    def _leading_term(self, element: Element) -> tuple[tuple[int, ...], fmpq_poly]:
        terms = list(element.num.terms())
        top = max(exponents[self.slots :] for exponents, _ in terms)
        part = self.ring.from_dict({e: c for e, c in terms if e[self.slots :] == top})
        coefficient = fmpq_poly(self.as_constant(part)) / element.den.leading_coefficient()
        return tuple(map(int, top)), coefficient

    def _term(self, exponents: tuple[int, ...], coefficient: fmpq_poly) -> Element:
        monomial = self.ring.from_dict({(0,) * self.slots + exponents: 1})
        return self.multiply(self.whole(monomial), self._from_constant(coefficient))


def _split_squares(polynomial: fmpz_mpoly, coprime: fmpz_mpoly) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    """f and d with polynomial·coprime = f²·d. Large square factors of a number may stay in d."""
    (number, factors), (other, more) = polynomial.factor_squarefree(), coprime.factor_squarefree()
    number, factors, root = number * other, factors + more, fmpz(1)
    for prime in _SMALL_PRIMES:
        while number % (prime * prime) == 0:
            number, root = number // (prime * prime), root * prime
    if abs(number).is_square():
        number, root = number // abs(number), root * abs(number).isqrt()
    outside, inside = polynomial.context().constant(root), polynomial.context().constant(number)
    for factor, exponent in factors:
        outside, inside = outside * factor ** (exponent // 2), inside * factor ** (exponent % 2)
    return outside, inside


def _number_field_root(value: fmpq_poly, minimal: fmpq_poly) -> fmpq_poly | None:
    """Trager's method: a proper factor of the norm of (x − kα)² − value gives the root."""
    ring = fmpz_mpoly_ctx.get(("x", "a"), "lex")
    x, _ = ring.gens()
    scale, alpha = value.denom(), fmpq_poly([0, 1])
    whole = value * scale * scale

    def lift(polynomial: fmpq_poly) -> fmpz_mpoly:
        return ring.from_dict({(0, i): c for i, c in enumerate(polynomial.numer().coeffs())})

    for shift in count(1):
        norm = lift(minimal).resultant((x - lift(alpha * shift)) ** 2 - lift(whole), "a")
        factors = factoring.factor(norm)
        if all(exponent == 1 for _, exponent in factors):
            break
    # The first factor at y + kα, modulo y² − value, is even + odd·y.
    even, odd, factor = fmpq_poly(), fmpq_poly(), factors[0][0]
    for power in reversed(range(factor.degrees()[0] + 1)):
        even, odd = (
            odd * whole + even * alpha * shift + factor[power, 0],
            even + odd * alpha * shift,
        )
        even, odd = even % minimal, odd % minimal
    if odd.is_zero():
        return None
    root = even * odd.xgcd(minimal)[1] % minimal / scale
    return root if ((root * root - value) % minimal).is_zero() else None


@cache
def _generic_integer(index: int) -> int:
    return random.Random(index).getrandbits(28)


@cache
def _primes_with_cosine(divisions: int) -> list[tuple[int, int]]:
    """Primes, each with a residue that is a root of the constants' minimal polynomial."""
    minimal = fmpz_poly.cos_minpoly(divisions)
    start = (1 << 30) // divisions * divisions + 1
    primes = (p for p in count(start, divisions) if fmpz(p).is_prime())
    return [
        (prime, min(int(root) for root, _ in nmod_poly(minimal.coeffs(), prime).roots()))
        for prime in islice(primes, _CHARACTERS)
    ]
