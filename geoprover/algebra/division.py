"""Fraction-free division by several polynomials, and the record of how a polynomial arose."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mpoly, fmpz_mpoly_vec

from geoprover.algebra.budget import Budget
from geoprover.algebra.ring import Ring

# What the interpreter spends on one step, in products of terms.
_STEP_COST = 200


@dataclass(frozen=True, eq=False)
class Element:
    """A primitive stored polynomial, `coefficient * ring.term(monomial) + tail`.

    `content * polynomial` is a combination of `parents` with polynomial cofactors, or a generator.
    So wherever the parents vanish and the content does not, the element vanishes too.
    """

    polynomial: fmpz_mpoly
    monomial: int
    coefficient: fmpz_mpoly
    tail: fmpz_mpoly
    content: fmpz_mpoly
    parents: tuple["Element", ...]

    @classmethod
    def of(cls, ring: Ring, stored: fmpz_mpoly, parents: Iterable["Element"] = ()) -> "Element":
        content, polynomial = ring.primitive(stored)
        monomial = ring.leading_monomial(polynomial)
        coefficient, tail = divmod(polynomial, ring.term(monomial))
        # Without parameters every content is a unit, and the history would only hold memory.
        history = tuple(dict.fromkeys(parents)) if ring.parameters else ()
        return cls(polynomial, monomial, coefficient, tail, content, history)


def ancestry(elements: Iterable[Element]) -> list[Element]:
    """The elements and all that they were derived from, once each."""
    found = dict.fromkeys(elements)
    pending = list(found)
    while pending:
        for parent in pending.pop().parents:
            if parent not in found:
                found[parent] = None
                pending.append(parent)
    return list(found)


@dataclass(frozen=True)
class Step:
    """One step of a division: f became `scale * f - quotient * divisor`."""

    scale: fmpz_mpoly
    quotient: fmpz_mpoly
    divisor: Element


class Divisors:
    """Polynomials to divide by. Where several apply, the earliest is used."""

    def __init__(self, ring: Ring, elements: Iterable[Element], budget: Budget) -> None:
        self._ring = ring
        self._elements = list(elements)
        self._monomials = [element.monomial for element in self._elements]
        self._budget = budget

    @classmethod
    def shortest_first(cls, ring: Ring, elements: Iterable[Element], budget: Budget) -> "Divisors":
        return cls(ring, sorted(elements, key=lambda element: len(element.polynomial)), budget)

    def reduce(self, stored: fmpz_mpoly, parents: Iterable[Element] = ()) -> Element | None:
        """The primitive part of the remainder, or None if the remainder is zero."""
        ring = self._ring
        steps: list[Step] = []
        if ring.parameters or ring.modulus:
            stored, steps = self.divide(stored)
        elif self._elements and not stored.is_zero():
            self._budget.spend(_STEP_COST + len(stored) * _words(stored) * self._size)
            stored = stored.reduction_primitive_part(self._vector)  # type: ignore[attr-defined]
        if stored.is_zero():
            return None
        return Element.of(ring, stored, [*parents, *(step.divisor for step in steps)])

    def divide(self, stored: fmpz_mpoly) -> tuple[fmpz_mpoly, list[Step]]:
        """The remainder, no term of which a leading monomial divides, and the steps to it."""
        ring = self._ring
        remainder = ring.storage.constant(0)
        steps = []
        while not stored.is_zero():
            monomial = ring.leading_monomial(stored)
            index = ring.monomials.first_divisor(self._monomials, monomial)
            if index is None:
                rest = stored % ring.term(monomial)
                remainder += stored - rest
                stored = rest
                continue
            # One step removes every multiple of the divisor's leading monomial.
            divisor = self._elements[index]
            quotient, rest = divmod(stored, ring.term(divisor.monomial))
            scale = divisor.coefficient
            if not scale.is_one() and not (common := scale.gcd(quotient)).is_one():
                scale, quotient = scale / common, quotient / common
            products = len(scale) * (len(rest) + len(remainder))
            products += len(quotient) * len(divisor.polynomial)
            self._budget.spend(_STEP_COST + products * _words(quotient))
            if not scale.is_one():
                rest, remainder = scale * rest, scale * remainder
            stored = rest - quotient * divisor.tail
            steps.append(Step(scale, quotient, divisor))
        return remainder, steps

    @cached_property
    def _vector(self) -> fmpz_mpoly_vec:
        polynomials = [element.polynomial for element in self._elements]
        return fmpz_mpoly_vec(polynomials, self._ring.storage)

    @cached_property
    def _size(self) -> int:
        return sum(len(element.polynomial) for element in self._elements)


def _words(polynomial: fmpz_mpoly) -> int:
    """An estimate of the size of the polynomial's numbers, in machine words."""
    return 1 + int(polynomial.leading_coefficient()).bit_length() // 64


def s_polynomial(ring: Ring, first: Element, second: Element) -> fmpz_mpoly:
    """The least combination of two polynomials in which their leading terms cancel."""
    lcm = ring.monomials.lcm(first.monomial, second.monomial)
    common = first.coefficient.gcd(second.coefficient)
    left = second.coefficient / common * ring.term(lcm - first.monomial)
    right = first.coefficient / common * ring.term(lcm - second.monomial)
    return left * first.tail - right * second.tail
