"""Expression trees of the theorem language, and their spelling.

Operators are calls like any other: `a + b` is `Call("+", (a, b))`, `-a` is `Call("neg", (a,))`
and `free` is `Call("free", ())`. Equal text gives equal trees, wherever it stood.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from geoprover.errors import NOWHERE, Position


@dataclass(frozen=True)
class Name:
    text: str
    position: Position = field(default=NOWHERE, compare=False, repr=False)


@dataclass(frozen=True)
class Number:
    value: Fraction
    position: Position = field(default=NOWHERE, compare=False, repr=False)


@dataclass(frozen=True)
class Call:
    """A word or an operator applied to arguments.

    `+`, `*`, `and` and `or` take two or more, so that a long sum is not a deep tree: the parser
    reads `a - b + c` as `+(a, neg(b), c)`. `/`, `^` and the comparisons take two.
    """

    function: str
    arguments: tuple["Expression", ...]
    position: Position = field(default=NOWHERE, compare=False, repr=False)


Expression = Name | Number | Call

COMPARISONS = ("=", "!=", "<", ">", "<=", ">=")
PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys(COMPARISONS, 4),
    "+": 5,
    "neg": 6,
    "*": 7,
    "/": 7,
    "^": 8,
}
_ATOMIC = 9


def call(function: str, *arguments: "Expression | str | int | Fraction") -> Call:
    """Build a call in code: strings are names, and numbers are numbers."""
    return Call(function, tuple(_lift(argument) for argument in arguments))


def _lift(argument: Expression | str | int | Fraction) -> Expression:
    if isinstance(argument, str):
        return Name(argument)
    if isinstance(argument, int | Fraction):
        return Number(Fraction(argument))
    return argument


def opposite(statement: Expression) -> Expression:
    """The statement's negation, without a double `not`."""
    if isinstance(statement, Call) and statement.function == "not":
        return statement.arguments[0]
    if isinstance(statement, Call) and statement.function in ("=", "!="):
        return Call("=" if statement.function == "!=" else "!=", statement.arguments)
    return call("not", statement)


def walk(expression: Expression) -> Iterator[Expression]:
    """The expression and all its parts, each before its own parts."""
    pending = [expression]
    while pending:
        part = pending.pop()
        yield part
        if isinstance(part, Call):
            pending.extend(reversed(part.arguments))


def names_in(expression: Expression) -> list[str]:
    """The names used, once each, in order of appearance."""
    return list(dict.fromkeys(part.text for part in walk(expression) if isinstance(part, Name)))


def spell(expression: Expression) -> str:
    """The expression as a user would type it."""
    if isinstance(expression, Name):
        return expression.text
    if isinstance(expression, Number):
        return _spell_number(expression.value)
    function, arguments = expression.function, expression.arguments
    if function not in PRECEDENCE:
        return f"{function}({', '.join(map(spell, arguments))})" if arguments else function
    level = PRECEDENCE[function]
    if function in ("neg", "not"):
        return ("-" if function == "neg" else "not ") + _operand(arguments[0], level + 1)
    text = _operand(arguments[0], level if function in ("+", "*", "/") else level + 1)
    for argument in arguments[1:]:
        if function == "+" and isinstance(argument, Call) and argument.function == "neg":
            text += " - " + _operand(argument.arguments[0], PRECEDENCE["*"])
        else:
            joint = function if function in ("*", "/", "^") else f" {function} "
            text += joint + _operand(argument, level + 1)
    return text


def _spell_number(value: Fraction) -> str:
    places = value.denominator.bit_length()
    if value.denominator == 1 or 10**places % value.denominator:
        return str(value)
    digits = str(abs(value * 10**places)).rjust(places + 1, "0")
    return f"{'-' if value < 0 else ''}{digits[:-places]}.{digits[-places:].rstrip('0')}"


def _operand(expression: Expression, weakest_bare_level: int) -> str:
    text = spell(expression)
    level = _ATOMIC
    if isinstance(expression, Call):
        level = PRECEDENCE.get(expression.function, _ATOMIC)
    elif isinstance(expression, Number) and (expression.value < 0 or "/" in text):
        level = PRECEDENCE["neg" if expression.value < 0 else "/"]
    return text if level >= weakest_bare_level else f"({text})"
