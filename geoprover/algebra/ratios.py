"""Quotients of polynomials with integer coefficients, in lowest terms."""

from collections.abc import Sequence
from math import comb, prod
from typing import NamedTuple

from flint import fmpz_mpoly

from geoprover.errors import InputError

# FLINT aborts the process when memory runs out, so sizes are estimated before they are reached.
_LARGEST_POWER = 100_000
_MOST_BITS = 2**30


class TooLarge(InputError):
    """A product or a power would not fit in memory."""


class Ratio(NamedTuple):
    numerator: fmpz_mpoly
    denominator: fmpz_mpoly

    @classmethod
    def of(cls, numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> "Ratio":
        if denominator.is_one():
            return cls(numerator, denominator)
        common = numerator.gcd(denominator)
        if denominator.leading_coefficient() < 0:
            common = -common
        return cls(numerator / common, denominator / common)

    def negated(self) -> "Ratio":
        return Ratio(-self.numerator, self.denominator)

    def inverted(self) -> "Ratio":
        return Ratio.of(self.denominator, self.numerator)

    def plus(self, other: "Ratio") -> "Ratio":
        (a, b), (c, d) = self, other
        if b == d:
            return Ratio.of(a + c, b)
        return Ratio.of(_product(a, d) + _product(c, b), _product(b, d))

    def times(self, other: "Ratio") -> "Ratio":
        return product((self, other))

    def power(self, exponent: int) -> "Ratio":
        """The exponent may not be negative."""
        return Ratio(_power(self.numerator, exponent), _power(self.denominator, exponent))

    def as_integer(self) -> int | None:
        if self.denominator.is_one() and self.numerator.is_constant():
            return int(self.numerator.leading_coefficient())
        return None


def total(terms: Sequence[Ratio]) -> Ratio:
    """The sum, by halves, so that a long one does not take quadratic time."""
    middle = len(terms) // 2
    return total(terms[:middle]).plus(total(terms[middle:])) if middle else terms[0]


def product(factors: Sequence[Ratio]) -> Ratio:
    numerator, denominator = factors[0]
    for top, bottom in factors[1:]:
        numerator = _product(numerator, top)
        if not bottom.is_one():
            denominator = _product(denominator, bottom)
    return Ratio.of(numerator, denominator)


def _product(first: fmpz_mpoly, second: fmpz_mpoly) -> fmpz_mpoly:
    if (terms := len(first) * len(second)) > _LARGEST_POWER:
        degrees = [int(a + b) for a, b in zip(first.degrees(), second.degrees(), strict=True)]
        degree = int(first.total_degree() + second.total_degree())
        _check_size(terms, degrees, degree, _bits(first) + _bits(second))
    return first * second


def _power(base: fmpz_mpoly, exponent: int) -> fmpz_mpoly:
    if base.is_one():
        return base
    degree, bits = exponent * int(base.total_degree()), exponent * _bits(base)
    if max(degree, bits) > _LARGEST_POWER:
        raise TooLarge("a power is too large to expand")
    if len(base) > 1:
        degrees = [exponent * int(each) for each in base.degrees()]
        terms = comb(exponent + len(base) - 1, exponent)
        _check_size(terms, degrees, degree, bits + exponent * len(base).bit_length())
    return base**exponent


def _check_size(terms: int, degrees: Sequence[int], degree: int, bits: int) -> None:
    used = sum(each > 0 for each in degrees)
    terms = min(terms, prod(each + 1 for each in degrees), comb(degree + used, used))
    if terms * (bits + 128) > _MOST_BITS:
        raise TooLarge("a product is too large to expand")


def _bits(polynomial: fmpz_mpoly) -> int:
    return max([coefficient.bit_length() for coefficient in polynomial.coeffs()], default=0)
