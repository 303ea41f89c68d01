"""Checks the names, words and kinds of an expression, and resolves its informal spellings."""

from collections.abc import Mapping, Sequence

from geoprover.errors import InputError
from geoprover.geometry.syntax import PRECEDENCE, Call, Expression, Name, Number, spell
from geoprover.geometry.theorem import Kind
from geoprover.geometry.vocabulary import WORDS, Word, find_word
from geoprover.language.advice import FOR_FUNCTION
from geoprover.language.faults import quoted, suggestion
from geoprover.language.magnitudes import check_magnitudes

_SYNONYMS = {
    "colinear": "collinear",
    "cyclic": "concyclic",
    "distance": "dist",
    "intersect": "intersection",
    "circumcircle": "circle",
    "angle_bisector": "bisector",
}
_TO_DECLARE = "; if it is a number, list it under `parameters`"
_TWO_POINTS_AS = {Kind.LINE: "line", Kind.NUMBER: "dist"}

# A kind of None marks two points side by side, as in `AB`: a line or a length, as its place needs.
Checked = tuple[Expression, Kind | None]


def check(expression: Expression, expected: Kind, kinds: Mapping[str, Kind]) -> Expression:
    """The expression in standard words, given the kind of each name."""
    checked, kind = _infer(expression, kinds)
    check_magnitudes(checked)
    if kind is None and expected in _TWO_POINTS_AS:
        return _settled((checked, kind), expected)
    if kind is not expected:
        raise InputError(
            f"expected a {expected}, but {quoted(spell(expression))} is a {_kind_name(kind)}",
            expression.position,
        )
    return checked


def _infer(expression: Expression, kinds: Mapping[str, Kind]) -> Checked:
    if isinstance(expression, Number):
        return expression, Kind.NUMBER
    if isinstance(expression, Name):
        return _look_up(expression, kinds)
    function = _standard_word(expression, kinds)
    arguments = [_infer(argument, kinds) for argument in _spread(function, expression, kinds)]
    found = [kind for _, kind in arguments]
    fitting = [
        (word, wanted)
        for word in WORDS[function]
        if word.accepts(wanted := _as_wanted_by(word, found))
    ]
    if not fitting:
        raise InputError(_mismatch(function, found), expression.position)
    if any(other != fitting[0][1] for _, other in fitting):
        raise InputError(
            f"in {quoted(spell(expression))}, write line(A, B) or dist(A, B) in full",
            expression.position,
        )
    word, wanted = fitting[0]
    return Call(function, tuple(map(_settled, arguments, wanted)), expression.position), word.result


def _as_wanted_by(word: Word, found: Sequence[Kind | None]) -> list[Kind]:
    wanted = [kind for _, kind in word.parameters] or [Kind.LINE]
    return [
        kind or (Kind.NUMBER if wanted[min(index, len(wanted) - 1)] is Kind.NUMBER else Kind.LINE)
        for index, kind in enumerate(found)
    ]


def _settled(argument: Checked, wanted: Kind) -> Expression:
    expression, kind = argument
    if kind is None and isinstance(expression, Call):
        return Call(_TWO_POINTS_AS[wanted], expression.arguments, expression.position)
    return expression


def _look_up(name: Name, kinds: Mapping[str, Kind]) -> Checked:
    text, position = name.text, name.position
    if text in kinds:
        return name, kinds[text]
    if text.lower() == "free":
        return Call("free", (), position), Kind.POINT
    if len(ends := _points_in(name, kinds)) == 2:
        return Call("line", ends, position), None
    halves = [(text[:cut], text[cut:]) for cut in range(1, len(text))]
    halves = [pair for pair in halves if pair[0] in kinds and pair[1] in kinds]
    if text.lower() in ("pi", "π"):
        advice = "; angles are in degrees"
    elif ends:
        advice = f"; separate its points by commas, or write angle({text}) or area({text})"
    elif halves and kinds[halves[0][0]] is kinds[halves[0][1]] is Kind.NUMBER:
        advice = f"; write a product as `{'*'.join(halves[0])}`"
    elif len(_points_in(Name(text.upper(), position), kinds)) > 1:
        advice = f"; did you mean `{text.upper()}`?"
    elif joined := next((n for n in kinds if text in n and n.isalpha() and n.isupper()), None):
        advice = f"; `{joined}` is one name, and several are written [{', '.join(joined)}]"
    else:
        advice = suggestion(text, kinds) or (_TO_DECLARE if text.islower() else "")
    raise InputError(f"unknown name `{text}`{advice}", position)


def _spread(function: str, call: Call, kinds: Mapping[str, Kind]) -> Sequence[Expression]:
    """The arguments, with `angle(ABC)` or `similar(ABC, DEF)` taken apart into points."""
    runs = [_points_in(each, kinds) if isinstance(each, Name) else () for each in call.arguments]
    points = [point for run in runs for point in run]
    shapes = [len(run) for run in runs]
    # circle(AB) could as well mean the circle on the diameter AB.
    if (len(runs) == 1 or shapes == [3, 3]) and points and (function, shapes) != ("circle", [2]):
        return points if find_word(function, [Kind.POINT] * len(points)) else call.arguments
    return call.arguments


def _points_in(name: Name, kinds: Mapping[str, Kind]) -> tuple[Name, ...]:
    """The different points that an undefined name runs together, if it does."""
    text = name.text
    if text in kinds:
        return ()
    # Up to two readings of each beginning of the text.
    readings: dict[int, list[tuple[str, ...]]] = {0: [()]}
    for start in range(len(text)):
        for end in range(start + 1, len(text) + 1) if start in readings else ():
            if kinds.get(text[start:end]) is Kind.POINT:
                longer = [(*reading, text[start:end]) for reading in readings[start]]
                readings[end] = [*readings.get(end, []), *longer][:2]
    found = readings.get(len(text), [()])
    if len(found) > 1:
        choices = " or ".join(" and ".join(reading) for reading in found)
        raise InputError(f"`{text}` is ambiguous: it may join {choices}", name.position)
    different = len(set(found[0])) == len(found[0])
    return tuple(Name(point, name.position) for point in found[0] if different)


def _standard_word(call: Call, kinds: Mapping[str, Kind]) -> str:
    typed = call.function
    word = typed.lower().replace("centre", "center")
    word = word if word in WORDS else _SYNONYMS.get(word, word)
    if word in WORDS:
        return word
    if kinds.get(typed) is Kind.NUMBER:
        advice = f"; write a product as `{typed}*(...)`"
    elif word in FOR_FUNCTION:
        advice = f"; {FOR_FUNCTION[word]}"
    else:
        advice = suggestion(word, (known for known in WORDS if known not in PRECEDENCE))
        advice = advice or "; `geoprover vocabulary` lists the words"
    raise InputError(f"unknown function `{typed}`{advice}", call.position)


def _mismatch(function: str, found: Sequence[Kind | None]) -> str:
    def listed(word: Word) -> str:
        names = [str(kind) for _, kind in word.parameters] + ["..."] * word.variadic
        return f"({', '.join(names)})"

    forms: dict[str, list[str]] = {}
    for word in WORDS[function]:
        forms.setdefault(word.signature, []).append(listed(word))
    takes = "; ".join(f"`{form}` takes {' or '.join(lists)}" for form, lists in forms.items())
    given = [_kind_name(kind) for kind in found[:8]] + ["..."] * (len(found) > 8)
    return f"wrong arguments ({', '.join(given)}): {takes}"


def _kind_name(kind: Kind | None) -> str:
    return kind or "line or length"
