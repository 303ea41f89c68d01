"""Expressions in English, from the phrases of the vocabulary."""

import re
from fractions import Fraction

from geoprover.geometry.syntax import PRECEDENCE, Call, Expression, Name, Number, spell
from geoprover.geometry.theorem import Definition, Kind, Theorem
from geoprover.geometry.vocabulary import Word, find_word

_ONE_SYMBOL = re.compile(r"[^\W\d_][\d_'′]*")
_FIELD = re.compile(r"\{(\w+)(:angle)?\}")
_OPERATORS = {"+": " + ", "*": "·", "/": " / ", "^": "^", "and": " and ", "or": " or "}
_SUPERSCRIPTS = {Number(Fraction(2)): "²", Number(Fraction(3)): "³"}


class English:
    def __init__(self, theorem: Theorem) -> None:
        self._kinds = {definition.name: definition.kind for definition in theorem.definitions}

    def kind(self, expression: Expression) -> Kind:
        if isinstance(expression, Call):
            return self._word(expression).result
        if isinstance(expression, Name):
            return self._kinds.get(expression.text, Kind.NUMBER)
        return Kind.NUMBER

    def _word(self, expression: Call) -> Word:
        found = find_word(expression.function, [self.kind(each) for each in expression.arguments])
        assert found is not None, f"{spell(expression)} was not checked against the vocabulary"
        return found

    def definition(self, definition: Definition) -> str:
        return f"{definition.name} is {self.say(definition.expression)}"

    def say(self, expression: Expression, *, degrees: bool = False) -> str:
        """With `degrees`, a number that stands alone is an angle."""
        if not isinstance(expression, Call):
            return spell(expression) + ("°" if degrees and isinstance(expression, Number) else "")
        function, arguments = expression.function, expression.arguments
        if function == "not":
            inner = arguments[0]
            if isinstance(inner, Call) and self._word(inner).denied:
                return self._fill(self._word(inner).denied, inner)
            return f"it is not so that {self._operand(inner, PRECEDENCE['not'])}"
        if function == "!=" and all(
            isinstance(a, Call) and a.function == "center" for a in arguments
        ):
            first, second = (a.arguments[0] for a in arguments if isinstance(a, Call))
            return f"{self.say(first)} and {self.say(second)} are not concentric"
        if function == "line" and any(isinstance(a, Call) for a in arguments):
            first, second = sorted(arguments, key=lambda a: isinstance(a, Call))
            return f"the line from {self.say(first)} to {self.say(second)}"
        if function == "neg":
            return "−" + self._operand(arguments[0], PRECEDENCE["*"], degrees)
        if function == "^" and arguments[1] in _SUPERSCRIPTS:
            return self._operand(arguments[0], PRECEDENCE["^"] + 1) + _SUPERSCRIPTS[arguments[1]]
        if degrees and function in ("*", "/") and all(isinstance(a, Number) for a in arguments):
            return f"({spell(expression)})°"
        if function in _OPERATORS:
            level = PRECEDENCE[function]
            tight = function in ("/", "^")
            parts = [
                self._operand(
                    each,
                    level + (tight and (i > 0 or function == "^")),
                    degrees and function == "+",
                )
                for i, each in enumerate(arguments)
            ]
            return _OPERATORS[function].join(parts).replace(" + −", " − ")
        return self._fill(self._word(expression).phrase, expression)

    def _operand(self, expression: Expression, level: int, degrees: bool = False) -> str:
        text = self.say(expression, degrees=degrees)
        if isinstance(expression, Call) and expression.function in PRECEDENCE:
            return f"({text})" if PRECEDENCE[expression.function] < level else text
        wordy = self.kind(expression) is Kind.NUMBER and text.startswith("the ")
        return f"({text})" if wordy or (isinstance(expression, Number) and "/" in text) else text

    def _fill(self, phrase: str, expression: Call) -> str:
        arguments = expression.arguments
        compares_angles = expression.function in PRECEDENCE and any(map(_is_angle, arguments))

        def field(match: re.Match[str]) -> str:
            if match[1] == "list":
                return ", ".join(self.say(argument) for argument in arguments)
            if match[1] == "joined":
                return self._side_by_side(arguments)
            return self.say(arguments[int(match[1])], degrees=bool(match[2]) or compares_angles)

        return _FIELD.sub(field, phrase)

    def _side_by_side(self, points: tuple[Expression, ...]) -> str:
        parts = [
            spell(point) if isinstance(point, Name) else f"({self.say(point)})" for point in points
        ]
        return ("" if all(map(_ONE_SYMBOL.fullmatch, parts)) else "–").join(parts)


def _is_angle(expression: Expression) -> bool:
    if not isinstance(expression, Call):
        return False
    if expression.function in ("+", "neg", "*", "/"):
        return any(map(_is_angle, expression.arguments))
    return expression.function in ("angle", "directed_angle")
