"""The solutions of a system, as callers see them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from flint import acb, arb

from geoprover.algebra.polynomial import Polynomial

if TYPE_CHECKING:
    import sympy


@dataclass(frozen=True)
class Surd:
    """`rational + multiple * sqrt(radicand)`."""

    rational: Polynomial
    multiple: Polynomial
    radicand: Polynomial

    def to_sympy(self) -> "sympy.Expr":
        import sympy

        root = sympy.sqrt(self.radicand.to_sympy())
        return self.rational.to_sympy() + self.multiple.to_sympy() * root

    def __str__(self) -> str:
        multiple = str(self.multiple)
        if " " in multiple and "/" not in multiple:
            multiple = f"({multiple})"
        sign, size = ("-", multiple[1:]) if multiple.startswith("-") else ("+", multiple)
        root = f"sqrt({self.radicand})"
        if size == "1" or size.startswith("1/"):
            root += size[1:]
        else:
            root = f"{size}*{root}"
        return f"{self.rational} {sign} {root}" if self.rational else sign.strip("+") + root


@dataclass(frozen=True)
class Value:
    """One coordinate. Over Q, `enclosure` is a python-flint ball that is certain to contain it."""

    _form: Polynomial | Surd | None
    enclosure: acb | None = None
    _digits: int = 0

    @property
    def exact(self) -> str | None:
        """None for a number that is neither rational nor a root of a quadratic."""
        return None if self._form is None else str(self._form)

    def to_sympy(self) -> "sympy.Expr":
        """The exact value if there is one, or else the middle of the enclosure."""
        import sympy

        if self._form is not None:
            return self._form.to_sympy()
        real, imaginary = (sympy.Float(self._decimal(part), self._digits) for part in self._parts())
        return real + imaginary * sympy.I

    def __complex__(self) -> complex:
        return complex(*(0 if part.contains(0) else float(part) for part in self._parts()))

    def __repr__(self) -> str:
        if self._form is not None:
            return str(self._form)
        real, imaginary = map(self._decimal, self._parts())
        if imaginary == "0":
            return real
        if real == "0":
            return f"{imaginary}i"
        return f"{real} {'-' if imaginary[0] == '-' else '+'} {imaginary.lstrip('-')}i"

    def _parts(self) -> tuple[arb, arb]:
        if self.enclosure is None:
            raise TypeError("a value with parameters or modulo a prime is not a complex number")
        return self.enclosure.real, self.enclosure.imag

    def _decimal(self, part: arb) -> str:
        return "0" if part.contains(0) else str(part.mid().str(self._digits, radius=False))


@dataclass(frozen=True)
class Solution:
    """A value for each variable.

    With parameters or a modulus, the values may use a name that is any root of the polynomial
    `where`. The solution then stands for `conjugates` solutions. `is_real` is None unless over Q.
    """

    values: Mapping[str, Value]
    multiplicity: int
    is_real: bool | None = None
    where: Polynomial | None = None
    conjugates: int = 1
    _symbols: Mapping[str, Any] = field(default_factory=dict, repr=False)

    def __getitem__(self, variable: object) -> Value:
        return self.values[str(variable)]

    def to_sympy(self) -> "dict[sympy.Symbol, sympy.Expr]":
        import sympy

        return {
            self._symbols.get(name, sympy.Symbol(name)): value.to_sympy()
            for name, value in self.values.items()
        }

    def __repr__(self) -> str:
        text = ", ".join(f"{name} {'=' if v.exact else '≈'} {v}" for name, v in self.values.items())
        if self.where is not None:
            text += f", where {self.where} = 0"
        return text + f" (multiplicity {self.multiplicity})" * (self.multiplicity > 1)
