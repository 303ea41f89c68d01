"""Text and formulas in TeX's notation. Nothing that a user typed can become a command."""

import unicodedata
from functools import lru_cache

from geoprover.report.symbols import Symbol, symbol_of
from geoprover.report.typesetting import typeset

_GREEK_WITH_CAPITALS = "gamma delta theta lambda xi pi sigma upsilon phi psi omega"
_GREEK = f"alpha beta epsilon zeta eta iota kappa mu nu rho tau chi {_GREEK_WITH_CAPITALS}"


def _greek(case: str, name: str) -> str:
    return unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")


_MATH = {
    **{_greek("SMALL", name): f"\\{name} " for name in _GREEK.split()},
    **{_greek("CAPITAL", name): f"\\{name.title()} " for name in _GREEK_WITH_CAPITALS.split()},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **{raised: f"{{}}^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{lowered: f"{{}}_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{"−": "-", "≠": r"\neq ", "≤": r"\leq ", "≥": r"\geq ", "≈": r"\approx ", "·": r"\cdot "},
    **{"∠": r"\angle ", "∡": r"\measuredangle ", "√": r"\surd ", "°": r"{}^\circ ", "′": "{}'"},
    **{"⊥": r"\perp ", "∥": r"\parallel ", "△": r"\triangle ", "×": r"\times ", "ℓ": r"\ell "},
    **{"→": r"\to ", "⇒": r"\Rightarrow ", "⇔": r"\Leftrightarrow ", "∈": r"\in ", "±": r"\pm "},
    **{"∞": r"\infty ", "∩": r"\cap ", "≅": r"\cong ", "ℚ": r"\mathbb{Q}", "…": r"\ldots "},
}
_SIGNS = {**_MATH, "{": r"\lbrace ", "}": r"\rbrace ", "<": r"\lt ", ">": r"\gt ", "|": r"\vert "}
_TEXT = {
    **{character: f"\\{character}" for character in "#$%&{}"},
    **{character: f"{{{character}}}" for character in "[]-*,'"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}"},
    **{"`": r"\textasciigrave{}", "\N{NO-BREAK SPACE}": "~", "_": r"\_\allowbreak{}"},
}
# What LaTeX's own fonts have, in every engine.
_LATIN = set("ßæÆœŒøØłŁđĐþÞðÐı–—‘’“”„«»§¿¡©£€")
_ACCENTS = {
    **{"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u"},
    **{"\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d"},
    **{"\u0327": "c", "\u0328": "k"},
}


@lru_cache(maxsize=4096)
def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character.isascii() or character in _LATIN:
        return character
    if character in _MATH:
        return f"\\ensuremath{{{_MATH[character].strip()}}}"
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return f"\\codepoint{{{ord(character):04X}}}"


def escape(text: str) -> str:
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


class TeX:
    """For a LaTeX document."""

    def letters(self, text: str) -> str:
        """Letters that mathematical fonts lack."""
        return f"\\text{{{escape(text)}}}"

    def _identifier(self, text: str) -> str:
        if all(c in _MATH or (c.isascii() and c.isalnum()) or c == "_" for c in text):
            return "".join(_MATH.get(c, r"\_" if c == "_" else c) for c in text)
        return self.letters(text)

    def symbol(self, symbol: Symbol) -> str:
        text = self._identifier(symbol.base)
        text = f"\\mathrm{{{text}}}" if symbol.upright else text
        text += f"_{{{self._identifier(symbol.subscript)}}}" if symbol.subscript else ""
        return f"{{{text}{chr(39) * symbol.primes}}}" if symbol.primes else text

    def number(self, digits: str) -> str:
        return self._identifier(digits) if "." not in digits else digits

    def sign(self, sign: str, *, prefix: bool = False) -> str:
        return _SIGNS.get(sign) or (sign if sign in "+=()[]/,.!" else self.letters(sign))

    def word(self, word: str) -> str:
        return f"\\text{{ {word} }}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{{{exponent}}}"

    def fraction(self, numerator: str, denominator: str) -> str:
        return f"\\frac{{{numerator}}}{{{denominator}}}"

    def root(self, radicand: str) -> str:
        return f"\\sqrt{{{radicand}}}"

    def bracketed(self, content: str) -> str:
        return f"\\left({content}\\right)" if "\\frac" in content else f"({content})"


def formula(text: str) -> str:
    return "$" + r"\allowbreak ".join(typeset(text, TeX())) + "{}$"


def names(run: tuple[str, ...]) -> str:
    return f"${''.join(TeX().symbol(symbol_of(name)) for name in run)}$"
