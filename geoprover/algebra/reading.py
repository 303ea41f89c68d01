"""Polynomials as a caller gives them: text, numbers or SymPy expressions. Nothing is evaluated."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NoReturn

from flint import fmpz, fmpz_mpoly

from geoprover.algebra.ratios import Ratio, product, total
from geoprover.errors import InputError

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED, "0123456789")
NAME = re.compile(rf"[^\W\d{_RAISED}](?:[^\W{_RAISED}]|['\u0300-\u036f])*")
_NUMBER = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_TOKEN = re.compile(rf"{NAME.pattern}|{_NUMBER.pattern}|\*\*|==|[{_RAISED}]+|\S")
_PLAIN = {"**": "^", "==": "=", "−": "-", "·": "*", "×": "*"}
_DEEPEST = 100


def is_sympy(source: object) -> bool:
    return any(kind.__module__.startswith("sympy.") for kind in type(source).__mro__)


class Reader:
    def __init__(self, generators: Mapping[str, fmpz_mpoly], one: fmpz_mpoly) -> None:
        self._generators = generators
        self._one = one
        self._text = ""
        self._pending: list[str] = []

    def read(self, source: object) -> Ratio:
        """An equation stands for the difference of its sides."""
        if isinstance(source, str):
            return self._read_text(source)
        if is_sympy(source):
            return self._read_sympy(source)
        if isinstance(source, float) and source - source == 0:
            source = Fraction(str(source))
        if isinstance(source, int | Fraction) and not isinstance(source, bool):
            return Ratio(self._one * source.numerator, self._one * source.denominator)
        raise InputError(f"expected text, a number or a SymPy expression, not {source!r:.60}")

    def _named(self, name: str) -> Ratio:
        if name not in self._generators:
            self._refuse(f"`{name}` is no variable or parameter")
        return Ratio(self._generators[name], self._one)

    def _inverted(self, ratio: Ratio) -> Ratio:
        if ratio.numerator.is_zero():
            self._refuse("division by zero")
        return ratio.inverted()

    def _raised(self, base: Ratio, exponent: Ratio) -> Ratio:
        power = exponent.as_integer()
        if power is None:
            self._refuse("an exponent is not an integer")
        return (self._inverted(base) if power < 0 else base).power(abs(power))

    def _refuse(self, cause: str) -> NoReturn:
        text = self._text if len(self._text) <= 60 else self._text[:57] + "..."
        raise InputError(f"{cause}, in `{text}`" if text else cause)

    def _read_sympy(self, node: Any) -> Ratio:
        match node:
            case _ if getattr(node, "is_Poly", False):
                return self._read_sympy(node.as_expr())
            case _ if getattr(node, "is_Equality", False):
                return self._read_sympy(node.lhs - node.rhs)
            case _ if not hasattr(node, "is_Symbol"):
                pass
            case _ if node.is_Symbol:
                return self._named(str(node))
            case _ if node.is_Rational:
                return self.read(Fraction(node.p, node.q))
            case _ if node.is_Float:
                return self.read(Fraction(str(node)))
            case _ if node.is_Add or node.is_Mul:
                return (total if node.is_Add else product)(list(map(self._read_sympy, node.args)))
            case _ if node.is_Pow and node.exp.is_Integer:
                return self._raised(*map(self._read_sympy, node.args))
        self._refuse(f"`{node!s:.60}` is not a polynomial with rational coefficients")

    def _read_text(self, text: str) -> Ratio:
        self._text = text
        tokens = []
        for token in _TOKEN.findall(text):
            is_raised = token[0] in _RAISED
            tokens += ["^", token.translate(_LOWERED)] if is_raised else [_PLAIN.get(token, token)]
        self._pending = ["", *reversed(tokens)]
        ratio = self._sum(0)
        if self._take("="):
            ratio = ratio.plus(self._sum(0).negated())
        self._expect("")
        return ratio

    def _take(self, token: str) -> bool:
        found = self._pending[-1] == token
        if found:
            self._pending.pop()
        return found

    def _expect(self, closing: str) -> None:
        if not self._take(closing):
            token = self._pending[-1]
            if token == "(" or NAME.match(token) or _NUMBER.match(token):
                self._refuse(f"expected an operator before `{token}`; a product needs `*`")
            self._refuse(f"unexpected `{token}`" if token else "a `(` is never closed")

    def _sum(self, depth: int) -> Ratio:
        terms = [self._product(depth)]
        while self._pending[-1] in ("+", "-"):
            terms.append(self._product(depth))
        return total(terms)

    def _product(self, depth: int) -> Ratio:
        factors = [self._power(depth)]
        while self._pending[-1] in ("*", "/"):
            operator, factor = self._pending.pop(), self._power(depth)
            factors.append(factor if operator == "*" else self._inverted(factor))
        return product(factors)

    def _power(self, depth: int) -> Ratio:
        if depth > _DEEPEST:
            self._refuse(f"nested more than {_DEEPEST} deep")
        if self._take("-"):
            return self._power(depth + 1).negated()
        if self._take("+"):
            return self._power(depth + 1)
        base = self._atom(depth)
        return self._raised(base, self._power(depth + 1)) if self._take("^") else base

    def _atom(self, depth: int) -> Ratio:
        token = self._pending.pop()
        if token == "(":
            inner = self._sum(depth + 1)
            self._expect(")")
            return inner
        if NAME.match(token):
            return self._named(token)
        if _NUMBER.match(token):
            whole, _, decimals = token.partition(".")
            return Ratio.of(self._one * fmpz(whole + decimals), self._one * 10 ** len(decimals))
        self._refuse(
            f"expected a name, a number or `(`, not {f'`{token}`' if token else 'the end'}"
        )
