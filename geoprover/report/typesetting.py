"""Formulas in the language's syntax, typeset in any notation.

A polynomial may have thousands of terms, so this is one pass over tokens and builds no tree.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Protocol

from geoprover.report.symbols import Symbol, symbol_of

_TOKEN = re.compile(r"[^\W\d_][\w'\u0300-\u036f]*|\d+(?:\.\d+)?|[!<>]=|\S")
_SIGNS = {"-": "−", "!=": "≠", "<=": "≤", ">=": "≥"}
_BREAKS = {"+", "−", "=", "≠", "<", ">", "≤", "≥", ","}
_CONNECTIVES = ("and", "or", "not")
_DEEPEST = 40
_DIGITS_IN_A_PIECE = 30
# Longer than this, a formula is set in a line of text that may break, with no stacked fractions.
LONGEST_STACKED = 90
_LONGEST_NUMERATOR = 64
# Longer than this, a page folds it away.
LONGEST_OPEN = 200
# All the formulas of a report share this many characters, which bounds its size.
_CHARACTERS_IN_A_REPORT = 30_000
_CHARACTERS_IN_A_FORMULA = 2_400


class Notation(Protocol):
    def symbol(self, symbol: Symbol) -> str: ...
    def number(self, digits: str) -> str: ...
    def sign(self, sign: str, *, prefix: bool = False) -> str: ...
    def word(self, word: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def fraction(self, numerator: str, denominator: str) -> str: ...
    def root(self, radicand: str) -> str: ...
    def bracketed(self, content: str) -> str: ...


def length_limit(formulas: Sequence[str]) -> int:
    """The greatest length to which the formulas may be cut, and stay within their allowance."""
    left = _CHARACTERS_IN_A_REPORT
    for index, length in enumerate(sorted(map(len, formulas))):
        share = left // (len(formulas) - index)
        if length > share:
            return min(max(share, 20), _CHARACTERS_IN_A_FORMULA)
        left -= length
    return _CHARACTERS_IN_A_FORMULA


def size_in_words(formula: str) -> str:
    terms = sum(map(formula.count, (" + ", " - ", ")/", ", "))) + 1
    return "the first terms" if "…" in formula else f"{terms} terms" if terms > 1 else "in full"


def shortened(formula: str, limit: int) -> str:
    """Its first terms and an ellipsis, if it is longer than the limit."""
    if len(formula) <= limit:
        return formula
    cut = max(formula.rfind(" + ", 0, limit), formula.rfind(" - ", 0, limit))
    head = formula[: cut + 3] if cut > 0 else formula[:limit]
    ending = re.search(r" [=<>] 0$", formula)
    return f"{head}…{')' * (head.count('(') - head.count(')'))}{ending[0] if ending else ''}"


def typeset(formula: str, notation: Notation) -> list[str]:
    """The formula in pieces, between which a line may break."""
    tokens = [_SIGNS.get(token, token) for token in _TOKEN.findall(formula)]
    parts = formula.split("/")
    narrow = len(parts) == 2 and max(map(len, parts)) <= _LONGEST_NUMERATOR
    stacked = (narrow or len(formula) <= LONGEST_STACKED) and formula.count("(") <= _DEEPEST
    # What is in brackets cannot break, so brackets are taken whole only for a fraction or a root.
    stacked &= len(parts) > 1 or "sqrt" in formula
    return list(_Typesetter(tokens, notation, stacked).pieces())


def _is_word(token: str) -> bool:
    """Whether it could be misread as a product, if it stood next to another name."""
    return token[:1].isalpha() and token != "sqrt" and len(symbol_of(token).base) > 1


class _Typesetter:
    def __init__(self, tokens: list[str], notation: Notation, stacked: bool) -> None:
        self._pending, self._notation, self._stacked = tokens[::-1], notation, stacked
        self._last = ""

    def _peek(self) -> str:
        return self._pending[-1] if self._pending else ""

    def pieces(self, *, nested: bool = False) -> Iterator[str]:
        """Up to the end or, if `nested`, to the bracket that closes this level."""
        sign, factors = "", list[tuple[str, str]]()
        while self._pending and not (nested and self._peek() == ")"):
            token = self._peek()
            if token in _BREAKS:
                prefix = self._last in ("", "(", "*", "/", "^", *_BREAKS, *_CONNECTIVES)
                self._last = self._pending.pop()
                if prefix or token == ",":
                    mark = self._notation.sign(token, prefix=prefix)
                    if factors:
                        factors.append((mark, mark))
                    else:
                        sign += mark
                    if prefix:
                        continue
                yield sign + "".join(full for full, _ in factors)
                sign, factors = "" if token == "," else self._notation.sign(token), []
            elif token == "*":
                before, self._last = self._last, self._pending.pop()
                neighbours = (before, self._peek())
                if self._peek()[:1] in "−0123456789" or any(map(_is_word, neighbours)):
                    factors.append((self._notation.sign("·"),) * 2)
            elif token == "/" and self._stacked and factors and self._pending[-2:-1] != ["−"]:
                self._last = self._pending.pop()
                above = factors[0][1] if len(factors) == 1 else "".join(f for f, _ in factors)
                factors = [(self._notation.fraction(above, self._factor()[1]),) * 2]
            elif token.isdigit() and len(token) > _DIGITS_IN_A_PIECE:
                self._pending[-1:] = [token[_DIGITS_IN_A_PIECE:]]
                digits = self._notation.number(token[:_DIGITS_IN_A_PIECE])
                yield sign + "".join(full for full, _ in factors) + digits
                sign, factors = "", []
            else:
                factors.append(self._factor())
        yield sign + "".join(full for full, _ in factors)

    def _factor(self) -> tuple[str, str]:
        """An atom with its exponent: whole, and without brackets that a fraction makes needless."""
        full, bare = self._atom()
        if self._peek() != "^":
            return full, bare
        self._last = self._pending.pop()
        stacked, self._stacked = self._stacked, True
        exponent, self._stacked = self._atom()[1], stacked
        return (self._notation.power(full, exponent),) * 2

    def _atom(self) -> tuple[str, str]:
        notation = self._notation
        token = self._last = self._pending.pop() if self._pending else ""
        if token == "(" and self._stacked:
            content = "".join(self.pieces(nested=True))
            self._last = self._pending.pop() if self._pending else ""
            return notation.bracketed(content), content
        if token == "sqrt" and self._peek() == "(":
            text = notation.root(self._atom()[1]) if self._stacked else notation.sign("√")
        elif token in _CONNECTIVES:
            text = notation.word(token)
        elif token[:1].isalpha() and token != "ℚ":
            text = notation.symbol(symbol_of(token))
        else:
            text = notation.number(token) if token[:1].isdigit() else notation.sign(token)
        return text, text
