"""The polynomials that the toolbox hands out, and the named rings in which they lie."""

import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from flint import fmpq, fmpz_mpoly, fmpz_mpoly_ctx

from geoprover.algebra.division import Element
from geoprover.algebra.orders import Order
from geoprover.algebra.ratios import Ratio, TooLarge
from geoprover.algebra.reading import NAME, Reader, is_sympy
from geoprover.algebra.ring import Ring
from geoprover.algebra.spelling import spell_polynomial, spell_terms
from geoprover.errors import InputError

if TYPE_CHECKING:
    import sympy

Source: TypeAlias = "str | int | float | Fraction | Polynomial | sympy.Basic"
Names: TypeAlias = "str | sympy.Symbol | Iterable[str | sympy.Symbol]"


class NotApplicable(InputError):
    """The operation has no answer for this input, as when a zero divisor is to be inverted."""


def listed(names: Names) -> list[Any]:
    """`"x y"` and `"x, y"` are two names."""
    if isinstance(names, str):
        return names.replace(",", " ").split()
    return list(names) if isinstance(names, Iterable) else [names]


def as_sources(sources: "Source | Iterable[Source]") -> list[Source]:
    is_many = isinstance(sources, Iterable) and not isinstance(sources, str)
    is_many |= getattr(sources, "is_Matrix", False)
    return list(sources) if is_many else [sources]  # type: ignore[arg-type]


class NamedRing:
    """A ring under the caller's names. `symbols` are SymPy's, which may carry assumptions."""

    def __init__(
        self,
        variables: Sequence[str],
        parameters: Sequence[str],
        order: Order,
        modulus: int,
        symbols: Mapping[str, Any],
    ) -> None:
        self.variables, self.parameters = tuple(variables), tuple(parameters)
        self.names = self.variables + self.parameters
        self.symbols = symbols
        for index, name in enumerate(self.names):
            if name not in symbols and not NAME.fullmatch(name):
                raise InputError(f"`{name}` is not a name")
            if name in self.names[:index]:
                raise InputError(f"`{name}` is listed twice")
        context = fmpz_mpoly_ctx.get(("x", len(self.names)))
        self.ring = Ring(context, context.names()[len(variables) :], order, modulus)
        self.one = context.constant(1)
        self._generators = dict(zip(self.names, context.gens(), strict=True))

    @classmethod
    def around(
        cls,
        sources: Iterable[Source],
        variables: "Names | None",
        parameters: Names,
        order: Order,
        modulus: int,
    ) -> "NamedRing":
        """Without `variables`, all other names in the sources, in alphabetical order."""
        given, constants = listed(() if variables is None else variables), listed(parameters)
        found: set[str] = set()
        symbols: dict[str, Any] = {}
        for source in (*sources, *given, *constants):
            if isinstance(source, str):
                found.update(NAME.findall(source))
            elif isinstance(source, Polynomial):
                found.update(source._used())
                symbols |= source._ring.symbols
            elif is_sympy(source):
                own = {str(symbol): symbol for symbol in getattr(source, "free_symbols", ())}
                found.update(own)
                symbols |= own
        if variables is None:
            given = sorted(found - set(map(str, constants)), key=_natural)
        return cls(list(map(str, given)), list(map(str, constants)), order, modulus, symbols)

    def in_variables(self, variables: Sequence[str], order: Order = "grevlex") -> "NamedRing":
        return NamedRing(variables, self.parameters, order, self.ring.modulus, self.symbols)

    def unused(self, name: str) -> str:
        """The name, with as many underscores as make it new."""
        return self.unused(name + "_") if name in self.names else name

    def read(self, source: Source) -> Ratio:
        """A polynomial of the context, over a denominator in the parameters."""
        if isinstance(source, Polynomial):
            ratio = self._adopt(source)
        else:
            try:
                ratio = Reader(self._generators, self.one).read(source)
            except TooLarge:
                raise InputError(f"`{source!s:.60}` is too large to expand") from None
        if any(ratio.denominator.degrees()[: len(self.variables)]):
            raise InputError(f"`{source!s:.60}` is not a polynomial: it divides by a variable")
        if self.ring.modulus and self.ring.store(ratio.denominator).is_zero():
            raise InputError(f"`{source!s:.60}` divides by zero modulo {self.ring.modulus}")
        return ratio

    def _adopt(self, polynomial: "Polynomial") -> Ratio:
        if unknown := sorted(polynomial._used() - set(self.names)):
            raise InputError(f"`{unknown[0]}` is no variable or parameter")
        images = [self._generators.get(name, self.one) for name in polynomial._ring.names]
        return Ratio.of(*(p.compose(*images, ctx=self.ring.context) for p in polynomial._ratio))

    def polynomial(self, ratio: Ratio) -> "Polynomial":
        return self.from_stored(*map(self.ring.store, ratio))

    def from_stored(self, numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> "Polynomial":
        lowest = self.ring.ratio(numerator, denominator)
        return Polynomial(self, Ratio(*map(self.ring.restore, lowest)))

    def monic(self, element: Element) -> "Polynomial":
        parts = element.polynomial, element.coefficient
        return Polynomial(self, Ratio(*map(self.ring.restore, parts)))

    def by_position(self, polynomial: fmpz_mpoly, skipped: int = 0) -> fmpz_mpoly:
        """A polynomial of a context whose generators, but for the first few, match these."""
        images = [self.one] * skipped + list(self.ring.context.gens())
        return polynomial.compose(*images, ctx=self.ring.context)


def _natural(name: str) -> list[Any]:
    """A key that puts x2 before x10."""
    return [int(part) if i % 2 else part for i, part in enumerate(re.split("([0-9]+)", name))]


class Polynomial:
    """An answer of the toolbox. `str` gives text that can be read again, largest term first.

    It is false if it is zero, and can be compared with others and with numbers.
    """

    def __init__(self, ring: NamedRing, ratio: Ratio) -> None:
        self._ring = ring
        self._ratio = ratio

    @property
    def variables(self) -> tuple[str, ...]:
        """Those of the ring that it lies in, largest first."""
        return self._ring.variables

    def to_sympy(self) -> "sympy.Expr":
        import sympy

        symbols = [self._ring.symbols.get(name, sympy.Symbol(name)) for name in self._ring.names]

        def term(powers: Sequence[int], coefficient: Any) -> Any:
            return sympy.Mul(int(coefficient), *map(sympy.Pow, symbols, map(int, powers)))

        def convert(polynomial: fmpz_mpoly) -> Any:
            return sympy.Add(*(term(*each) for each in polynomial.terms()))

        return sympy.Add(*(convert(c) / convert(d) * term(m, 1) for m, (c, d) in self._terms()))

    # With this, SymPy's functions and operators accept a polynomial as it is.
    _sympy_ = to_sympy

    def __repr__(self) -> str:
        names, (numerator, denominator) = self._ring.names, self._ratio
        if not self._ring.parameters:
            ring, scale = self._ring.ring, denominator.leading_coefficient()
            terms = [(powers, fmpq(c, scale)) for powers, c in numerator.terms()]
            terms.sort(key=lambda term: ring.monomials.rank(ring.monomials.pack(term[0])))
            return spell_terms(reversed(terms), names)
        text = ""
        for powers, (top, bottom) in self._terms():
            is_negative = top.leading_coefficient() < 0
            if bottom.is_one() and not any(powers):
                term = spell_polynomial(top, names).removeprefix("-")
            else:
                term = _spell_term(powers, -top if is_negative else top, bottom, names)
            text += ((" + ", " - ") if text else ("", "-"))[is_negative] + term
        return text or "0"

    def __reduce__(self) -> tuple[Any, ...]:
        # FLINT's polynomials cannot be pickled.
        named, ring = self._ring, self._ring.ring
        names = named.variables, named.parameters, ring.order, ring.modulus, named.symbols
        parts = [{tuple(map(int, m)): int(c) for m, c in part.terms()} for part in self._ratio]
        return _unpickle, (names, parts)

    def __bool__(self) -> bool:
        return not self._ratio.numerator.is_zero()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial | int | Fraction):
            return NotImplemented
        try:
            return not self._ring.polynomial(self._ratio.plus(self._ring.read(other).negated()))
        except InputError:
            return False

    def __hash__(self) -> int:
        numerator, denominator = (int(part.leading_coefficient()) for part in self._ratio)
        return hash(frozenset(self._used()) or Fraction(numerator, denominator))

    def _used(self) -> set[str]:
        degrees = zip(self._ring.names, *(part.degrees() for part in self._ratio), strict=True)
        return {name for name, top, bottom in degrees if top > 0 or bottom > 0}

    def _terms(self) -> list[tuple[tuple[int, ...], Ratio]]:
        """The exponents of each monomial in the variables, largest first, and its coefficient."""
        ring, size = self._ring.ring, len(self._ring.variables)
        groups: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = {}
        for powers, c in self._ratio.numerator.terms():
            groups.setdefault(powers[:size], {})[(0,) * size + powers[size:]] = c
        padding = (0,) * len(self._ring.parameters)
        ranked = sorted(groups, key=lambda powers: ring.monomials.rank(ring.monomials.pack(powers)))
        return [
            (powers + padding, self._lowest(ring.context.from_dict(groups[powers])))
            for powers in reversed(ranked)
        ]

    def _lowest(self, coefficient: fmpz_mpoly) -> Ratio:
        if self._ring.ring.modulus:
            return self._ring.polynomial(Ratio(coefficient, self._ratio.denominator))._ratio
        return Ratio.of(coefficient, self._ratio.denominator)


def _unpickle(names: tuple[Any, ...], parts: list[dict[tuple[int, ...], int]]) -> Polynomial:
    named = NamedRing(*names)
    return Polynomial(named, Ratio(*map(named.ring.context.from_dict, parts)))


def _spell_term(
    powers: Sequence[int], top: fmpz_mpoly, bottom: fmpz_mpoly, names: Sequence[str]
) -> str:
    factors = [spell_polynomial(top, names), spell_terms([(powers, fmpq(1))], names)]
    if len(top) > 1:
        factors[0] = f"({factors[0]})"
    text = "*".join(factor for factor in factors if factor != "1") or "1"
    below = spell_polynomial(bottom, names)
    if len(bottom) > 1 or "*" in below:
        below = f"({below})"
    return text if bottom.is_one() else f"{text}/{below}"
