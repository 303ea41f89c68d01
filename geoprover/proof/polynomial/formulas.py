"""Statements as Boolean combinations of polynomial equations, with denominators cleared."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.emptiness import simplest_factors
from geoprover.algebra.ratios import Ratio, TooLarge, product, total
from geoprover.errors import InputError
from geoprover.geometry.syntax import COMPARISONS, Call, Expression, Name, Number, spell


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
    try:
        formula = reader.formula(expression)
    except TooLarge:
        raise BeyondMethod(f"{spell(expression)} is too large to expand") from None
    return Statement(spell(expression), formula, tuple(simplest_factors(reader.divisors)))


class _Reader:
    def __init__(self, names: Sequence[str], context: fmpz_mpoly_ctx) -> None:
        self._one = context.constant(1)
        self._generators = {
            name: Ratio(generator, self._one)
            for name, generator in zip(names, context.gens(), strict=True)
        }
        self._powers: dict[tuple[str, int], Ratio] = {}
        self.divisors: list[fmpz_mpoly] = []

    def formula(self, expression: Expression) -> Formula:
        match expression:
            case Call("not", (part,)):
                return negation(self.formula(part))
            case Call("and" | "or" as word, parts):
                return Junction(tuple(map(self.formula, parts)), word == "and")
            case Call("=" | "!=" as relation, (left, right)):
                difference = self._ratio(left).plus(self._ratio(right).negated())
                return Atom(difference.numerator, relation == "=")
            case Call(relation) if relation in COMPARISONS:
                raise BeyondMethod(
                    f"{spell(expression)} needs an order, but a statement with no points "
                    "is read over the complex numbers"
                )
        raise InputError(f"{spell(expression)} is not an equation", expression.position)

    def _ratio(self, expression: Expression) -> Ratio:
        if isinstance(expression, Name):
            if expression.text not in self._generators:
                cause = f"'{expression.text}' is no variable or parameter"
                raise InputError(cause, expression.position)
            return self._generators[expression.text]
        if isinstance(expression, Number):
            value = expression.value
            return Ratio(self._one * value.numerator, self._one * value.denominator)
        parts = expression.arguments
        match expression.function:
            case "*":
                return product([self._ratio(part) for part in parts])
            case "^":
                return self._power(*parts)
            case "neg":
                return self._ratio(parts[0]).negated()
            case "+":
                return total([self._ratio(part) for part in parts])
            case "/":
                return self._ratio(parts[0]).times(self._inverse(parts[1]))
        raise BeyondMethod(
            f"{spell(expression)} is not a rational function; "
            "name it as a variable, and give its equation as a hypothesis"
        )

    def _inverse(self, expression: Expression) -> Ratio:
        ratio = self._ratio(expression)
        if ratio.numerator.is_zero():
            raise InputError("division by zero", expression.position)
        self.divisors.append(ratio.numerator)
        return ratio.inverted()

    def _power(self, base: Expression, exponent: Expression) -> Ratio:
        if isinstance(base, Name) and isinstance(exponent, Number):
            # Expanded polynomials repeat a few powers of names many times.
            power, denominator = exponent.value.as_integer_ratio()
            if denominator == 1 and power >= 0:
                if (base.text, power) not in self._powers:
                    self._powers[base.text, power] = self._ratio(base).power(power)
                return self._powers[base.text, power]
        return self._general_power(base, exponent)

    def _general_power(self, base: Expression, exponent: Expression) -> Ratio:
        power = self._ratio(exponent).as_integer()
        if power is None:
            raise InputError(f"the exponent {spell(exponent)} is not an integer", exponent.position)
        return (self._inverse(base) if power < 0 else self._ratio(base)).power(abs(power))
