"""Statements as Boolean combinations of polynomial equations, with denominators cleared."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.emptiness import irreducible_factors
from geoprover.errors import InputError
from geoprover.geometry.syntax import COMPARISONS, Call, Expression, Name, Number, spell

# A bound on the degree of a power and on the bits of its numbers: FLINT aborts without memory.
_LARGEST_POWER = 100_000


class BeyondMethod(Exception):
    """A well-formed statement that this method cannot decide, with the reason."""


@dataclass(frozen=True)
class Atom:
    """polynomial = 0 if `vanishes`, else polynomial != 0."""

    polynomial: fmpz_mpoly
    vanishes: bool


@dataclass(frozen=True)
class Junction:
    """All the parts if `conjunctive`, else at least one."""

    parts: tuple["Formula", ...]
    conjunctive: bool


Formula = Atom | Junction


@dataclass(frozen=True)
class Statement:
    """A formula, which means what `text` says wherever none of the `denominators` vanishes."""

    text: str
    formula: Formula
    denominators: tuple[fmpz_mpoly, ...] = ()


def negation(formula: Formula) -> Formula:
    if isinstance(formula, Atom):
        return Atom(formula.polynomial, not formula.vanishes)
    return Junction(tuple(map(negation, formula.parts)), not formula.conjunctive)


def holds(formula: Formula, is_zero: Callable[[fmpz_mpoly], bool]) -> bool:
    if isinstance(formula, Atom):
        return is_zero(formula.polynomial) == formula.vanishes
    return (all if formula.conjunctive else any)(holds(part, is_zero) for part in formula.parts)


def count_inequations(formula: Formula) -> int:
    if isinstance(formula, Atom):
        return int(not formula.vanishes)
    return sum(map(count_inequations, formula.parts))


def kept_from_zero(formula: Formula) -> Iterator[fmpz_mpoly]:
    """The polynomials that the formula says outright are not zero."""
    if isinstance(formula, Junction):
        for part in formula.parts if formula.conjunctive else ():
            yield from kept_from_zero(part)
    elif not formula.vanishes:
        yield formula.polynomial


def read_statement(
    expression: Expression, names: Sequence[str], context: fmpz_mpoly_ctx
) -> Statement:
    """The statement over a context whose generators stand for the names."""
    reader = _Reader(names, context)
    formula = reader.formula(expression)
    return Statement(spell(expression), formula, tuple(irreducible_factors(reader.divisors)))


_Fraction = tuple[fmpz_mpoly, fmpz_mpoly]


class _Reader:
    def __init__(self, names: Sequence[str], context: fmpz_mpoly_ctx) -> None:
        self._generators = dict(zip(names, context.gens(), strict=True))
        self._one = context.constant(1)
        self.divisors: list[fmpz_mpoly] = []

    def formula(self, expression: Expression) -> Formula:
        match expression:
            case Call("not", (part,)):
                return negation(self.formula(part))
            case Call("and" | "or" as word, parts):
                return Junction(tuple(map(self.formula, parts)), word == "and")
            case Call("=" | "!=" as relation, (left, right)):
                numerator, denominator = self._fraction(right)
                difference, _ = _add(self._fraction(left), (-numerator, denominator))
                return Atom(difference, relation == "=")
            case Call(relation) if relation in COMPARISONS:
                raise BeyondMethod(
                    f"{spell(expression)} needs an order, but a statement with no points "
                    "is read over the complex numbers"
                )
        raise InputError(f"{spell(expression)} is not an equation", expression.position)

    def _fraction(self, expression: Expression) -> _Fraction:
        match expression:
            case Name(text):
                if text not in self._generators:
                    raise InputError(f"'{text}' is no variable or parameter", expression.position)
                return self._generators[text], self._one
            case Number(value):
                return value.numerator * self._one, value.denominator * self._one
            case Call("neg", (part,)):
                numerator, denominator = self._fraction(part)
                return -numerator, denominator
            case Call("+", parts):
                return reduce(_add, map(self._fraction, parts))
            case Call("*", parts):
                return reduce(_multiply, map(self._fraction, parts))
            case Call("/", (top, bottom)):
                return _multiply(self._fraction(top), self._inverse(bottom))
            case Call("^", (base, exponent)):
                return self._power(base, exponent)
        raise BeyondMethod(
            f"{spell(expression)} is not a rational function; "
            "name it as a variable, and give its equation as a hypothesis"
        )

    def _inverse(self, expression: Expression) -> _Fraction:
        numerator, denominator = self._fraction(expression)
        if numerator.is_zero():
            raise InputError("division by zero", expression.position)
        self.divisors.append(numerator)
        return denominator, numerator

    def _power(self, base: Expression, exponent: Expression) -> _Fraction:
        top, bottom = self._fraction(exponent)
        if not (top.is_constant() and bottom.is_constant() and (top % bottom).is_zero()):
            raise InputError(f"the exponent {spell(exponent)} is not an integer", exponent.position)
        power = int((top / bottom).leading_coefficient())
        numerator, denominator = self._inverse(base) if power < 0 else self._fraction(base)
        if abs(power) * max(_bulk(numerator), _bulk(denominator)) > _LARGEST_POWER:
            raise BeyondMethod(f"the power of {spell(base)} is too large to expand")
        return numerator ** abs(power), denominator ** abs(power)


def _bulk(polynomial: fmpz_mpoly) -> int:
    return max([int(polynomial.total_degree()), *(c.bit_length() for c in polynomial.coeffs())])


def _add(first: _Fraction, second: _Fraction) -> _Fraction:
    if first[1] == second[1]:
        return _cancel(first[0] + second[0], first[1])
    return _cancel(first[0] * second[1] + second[0] * first[1], first[1] * second[1])


def _multiply(first: _Fraction, second: _Fraction) -> _Fraction:
    return _cancel(first[0] * second[0], first[1] * second[1])


def _cancel(numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> _Fraction:
    if denominator.is_one():
        return numerator, denominator
    common = numerator.gcd(denominator)
    return numerator / common, denominator / common
