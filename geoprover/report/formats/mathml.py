"""Formulas and names for a web page."""

from functools import lru_cache
from html import escape

from markupsafe import Markup

from geoprover.report.symbols import Symbol, symbol_of
from geoprover.report.typesetting import typeset

_TIGHT = '<mo lspace="0" rspace="0" stretchy="false">'


class _MathML:
    @staticmethod
    @lru_cache(maxsize=4096)
    def symbol(symbol: Symbol) -> str:
        upright = ' mathvariant="normal"' * symbol.upright
        text = f"<mi{upright}>{escape(symbol.base)}</mi>"
        if symbol.subscript:
            tag = "mn" if symbol.subscript.isdigit() else "mi"
            text = f"<msub>{text}<{tag}>{escape(symbol.subscript)}</{tag}></msub>"
        return f"<mrow>{text}<mi>{'′' * symbol.primes}</mi></mrow>" if symbol.primes else text

    def number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    @staticmethod
    @lru_cache(maxsize=256)
    def sign(sign: str, *, prefix: bool = False) -> str:
        if prefix or sign in "()[]{}/√…ℚ":
            return f"{_TIGHT}{escape(sign)}</mo>"
        # A piece may begin with its sign, which would otherwise be spaced as a prefix.
        return f'<mo form="infix">{escape(sign)}</mo>'

    def word(self, word: str) -> str:
        return f"<mtext>&nbsp;{word}&nbsp;</mtext>"

    def power(self, base: str, exponent: str) -> str:
        exponent = exponent if exponent.count("<") == 2 else f"<mrow>{exponent}</mrow>"
        if base.startswith("<msub>"):
            return f"<msubsup>{base[6:-7]}{exponent}</msubsup>"
        return f"<msup>{base}{exponent}</msup>"

    def fraction(self, numerator: str, denominator: str) -> str:
        return f"<mfrac><mrow>{numerator}</mrow><mrow>{denominator}</mrow></mfrac>"

    def root(self, radicand: str) -> str:
        return f"<msqrt>{radicand}</msqrt>"

    def bracketed(self, content: str) -> str:
        opening = "<mo>" if "<mfrac>" in content else _TIGHT
        return f"<mrow>{opening}(</mo>{content}{opening})</mo></mrow>"


@lru_cache(maxsize=256)
def formula(text: str) -> Markup:
    """Browsers break no line inside `math`, so each piece is an element of its own."""
    return Markup("".join(f"<math>{piece}</math>" for piece in typeset(text, _MathML()) if piece))


@lru_cache(maxsize=1024)
def names(run: tuple[str, ...]) -> str:
    return f'<span class="name">{"".join(map(_name, map(symbol_of, run)))}</span>'


def _name(symbol: Symbol) -> str:
    base = escape(symbol.base) if symbol.upright else f"<i>{escape(symbol.base)}</i>"
    index = f"<sub>{escape(symbol.subscript)}</sub>" if symbol.subscript else ""
    return base + index + "′" * symbol.primes
