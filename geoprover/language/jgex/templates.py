"""Filling a template with a problem's own points and numbers."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache

from geoprover.errors import InputError, Position
from geoprover.geometry.syntax import Call, Expression, Name, Number
from geoprover.language.expressions import parse_expression
from geoprover.language.faults import quoted
from geoprover.language.passage import Passage

_DECIMAL = r"(?:[0-9]{1,30}(?:\.[0-9]{1,30})?)"
_OVER = r"(?:/(?P<below>[1-9][0-9]{0,29}))?"
_ANGLE = re.compile(rf"(?P<sign>[-+−]?)(?=[0-9pπ])(?P<above>{_DECIMAL})?(?P<pi>pi|π)?{_OVER}[o°º]?")
_RATIO = re.compile(rf"{_DECIMAL}{_OVER}")

_parsed = cache(parse_expression)


def fill(template: str, values: Mapping[str, Expression], position: Position) -> Expression:
    def filled(part: Expression) -> Expression:
        if isinstance(part, Call):
            return Call(part.function, tuple(map(filled, part.arguments)), position)
        return values[part.text] if isinstance(part, Name) else part

    return filled(_parsed(template))


def read_angle(typed: Passage) -> Expression:
    """Degrees, from `60`, `60o` or `1pi/3`."""
    match = _ANGLE.fullmatch(typed.text.lower())
    if not match:
        raise InputError(
            f"expected an angle such as 60, 60o or 1pi/3, not {quoted(typed.text)}", typed.position
        )
    size = Fraction(match["above"] or 1) * (180 if match["pi"] else 1) / int(match["below"] or 1)
    return Call("neg", (_quotient(size),)) if match["sign"] in ("-", "−") else _quotient(size)


def read_ratio(typed: Passage) -> Expression:
    """A positive number, from `2`, `0.5` or `2/3`."""
    match = _RATIO.fullmatch(typed.text)
    if not match or not (above := Fraction(typed.text.partition("/")[0])):
        raise InputError(
            f"expected a positive number such as 2 or 2/3, not {quoted(typed.text)}", typed.position
        )
    return _quotient(above / int(match["below"] or 1))


def _quotient(value: Fraction) -> Expression:
    """The tree that the expression parser would build."""
    above, below = (Number(Fraction(part)) for part in value.as_integer_ratio())
    return above if value.denominator == 1 else Call("/", (above, below))
