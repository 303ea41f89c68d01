"""The tokens of an expression, with typographic forms brought to their plain spelling."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction

from geoprover.errors import InputError, Position
from geoprover.language.advice import FOR_SIGN
from geoprover.language.faults import quoted
from geoprover.language.limits import MAX_DIGITS, MAX_NAME_LENGTH
from geoprover.language.passage import Passage


class Category(Enum):
    NAME = auto()
    NUMBER = auto()
    SYMBOL = auto()
    END = auto()


@dataclass(frozen=True)
class Token:
    category: Category
    text: str
    position: Position


_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWER_DIGITS = str.maketrans(_RAISED, "0123456789", "⁻")
_PRIMES = str.maketrans({"′": "'", "’": "'", "´": "'", "ʹ": "'", "″": "''", "‴": "'''"})
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_NAME = rf"[^\W\d_º{_RAISED}](?:[^\Wº{_RAISED}]|['′’´″‴\u0300-\u036f])*"
_RESERVED = ("free", "not", "and", "or")
_SYMBOLS = {
    **{symbol: symbol for symbol in ("!=", "<=", ">=", *"+-*/^(),=<>°")},
    **dict.fromkeys("−–‐‑‒", "-"),
    **dict.fromkeys("×·⋅∙∗", "*"),
    **{"**": "^", "==": "=", "≠": "!=", "<>": "!=", "≤": "<=", "≥": ">=", "÷": "/", "º": "°"},
}
_TOKEN = re.compile(
    rf"∠ ?(?P<corner>{_NAME})|(?P<name>{_NAME})|//"
    rf"|(?P<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+)|(?P<raised>⁻?[{_RAISED}]+)"
    rf"|(?P<symbol>{'|'.join(map(re.escape, sorted(_SYMBOLS, key=len, reverse=True)))})|\S"
)
_COORDINATE = re.compile(
    r"[-+]?(\d{1,60}/[1-9]\d{0,59}|(\d{1,60}\.?|\d{0,60}\.\d{1,60})(e[-+]?\d\d?)?)"
)
_IN_CURLY_QUOTES = re.compile(r"\s*(?:[“„](.*)[”“]|‘(.*)’)\s*", re.DOTALL)


def tokenize(passage: Passage) -> Iterator[Token]:
    passage = without_curly_quotes(passage)
    for match in _TOKEN.finditer(passage.text.translate(_FULL_WIDTH).rstrip().removesuffix(".")):
        text, position = match[0], passage.at(match.start())
        if match.lastgroup == "name":
            yield Token(Category.NAME, _plain_name(text, position), position)
        elif match.lastgroup == "corner":
            yield from (
                Token(Category.NAME, "angle", position),
                Token(Category.SYMBOL, "(", position),
            )
            yield Token(Category.NAME, _plain_name(match["corner"], position), position)
            yield Token(Category.SYMBOL, ")", position)
        elif match.lastgroup == "symbol":
            yield Token(Category.SYMBOL, _SYMBOLS[text], position)
        elif match.lastgroup is None:
            text = "||" if passage.text.startswith("||", match.start()) else text
            advice = f"; {FOR_SIGN[text]}" if text in FOR_SIGN else ""
            raise InputError(f"unexpected character `{text}`{advice}", position)
        elif len(text) > MAX_DIGITS:
            raise InputError(f"a number may have at most {MAX_DIGITS} digits", position)
        else:
            if match.lastgroup == "raised":
                signs = "^-" if text[0] == "⁻" else "^"
                yield from (Token(Category.SYMBOL, sign, position) for sign in signs)
            yield Token(Category.NUMBER, text.translate(_LOWER_DIGITS), position)
    yield Token(Category.END, "", passage.at(len(passage.text)))


def without_curly_quotes(passage: Passage) -> Passage:
    """Word processors curl the quotes around a value, and YAML then leaves them in it."""
    match = _IN_CURLY_QUOTES.fullmatch(passage.text)
    return passage.part(*match.span(match.lastindex or 0)) if match else passage


def read_name(passage: Passage) -> str:
    """The name that the passage introduces."""
    text = without_curly_quotes(passage).text.strip().translate(_FULL_WIDTH)
    if not re.fullmatch(_NAME, text):
        raise InputError(
            f"{quoted(text)} is not a name, which is a letter, then letters, digits, `_` or primes",
            passage.position,
        )
    if text in _RESERVED:
        raise InputError(f"`{text}` is a word of the language, not a name", passage.position)
    return _plain_name(text, passage.position)


def read_coordinate(passage: Passage) -> Fraction:
    text = re.sub("[−–]", "-", passage.text.strip().lower())
    if not _COORDINATE.fullmatch(text):
        raise InputError(f"expected a number, not {quoted(passage.text)}", passage.position)
    return Fraction(text)


def plain_spelling(name: str) -> str:
    return name.translate(_FULL_WIDTH).translate(_PRIMES)


def _plain_name(text: str, position: Position) -> str:
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"a name may have at most {MAX_NAME_LENGTH} characters", position)
    return plain_spelling(text)
