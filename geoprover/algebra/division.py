"""Fraction-free division by several polynomials, and the record of how a polynomial arose."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import prod
from typing import NamedTuple

from flint import fmpz_mpoly, fmpz_mpoly_vec

from geoprover.algebra.budget import Budget
from geoprover.algebra.ratios import Ratio
from geoprover.algebra.ring import Ring

# What the interpreter spends on one step, in products of terms.
_STEP_COST = 200


@dataclass(frozen=True, eq=False)
class Element:
    """A primitive stored polynomial, `coefficient * ring.term(monomial) + tail`.

    `content * polynomial` is a generator, or the sum of `parents` times `cofactors`. So wherever
    the parents vanish and the content does not, the element vanishes too. The parents are kept
    only where a content can vanish or the ring records, the cofactors only where it records.
    """

    polynomial: fmpz_mpoly
    monomial: int
    coefficient: fmpz_mpoly
    tail: fmpz_mpoly
    content: fmpz_mpoly
    parents: tuple["Element", ...] = ()
    cofactors: tuple[fmpz_mpoly, ...] = ()

    @classmethod
    def of(
        cls,
        ring: Ring,
        stored: fmpz_mpoly,
        parents: Iterable["Element"] = (),
        cofactors: Iterable[fmpz_mpoly] = (),
    ) -> "Element":
        monomial = ring.leading_monomial(stored)
        # No other monomial is a multiple of the leading one, so the quotient is its coefficient.
        coefficient, tail = divmod(stored, ring.term(monomial))
        content = ring.content(coefficient, tail)
        if not content.is_one():
            stored, coefficient, tail = stored / content, coefficient / content, tail / content
        return cls(stored, monomial, coefficient, tail, content, tuple(parents), tuple(cofactors))


Combination = Sequence[tuple[Element, fmpz_mpoly]]


def ancestry(elements: Iterable[Element]) -> list[Element]:
    """The elements and all that they were derived from, once each, parents before children."""
    found: dict[Element, None] = {}
    pending = [(element, False) for element in elements][::-1]
    while pending:
        element, parents_found = pending.pop()
        if parents_found:
            found[element] = None
        elif element not in found:
            pending.append((element, True))
            pending += [(parent, False) for parent in element.parents if parent not in found]
    return list(found)


class Step(NamedTuple):
    """One step of a division: f became `scale * f - quotient * divisor`."""

    scale: fmpz_mpoly
    quotient: fmpz_mpoly
    divisor: Element


def unwind(ring: Ring, steps: Sequence[Step]) -> tuple[fmpz_mpoly, dict[Element, fmpz_mpoly]]:
    """The steps as one: `scale * f` is the remainder plus each divisor times its quotient."""
    scale = ring.one
    quotients: dict[Element, fmpz_mpoly] = {}
    for step in reversed(steps):
        quotients[step.divisor] = scale * step.quotient + quotients.get(step.divisor, 0)
        scale = scale * step.scale
    return scale, quotients


class Divisors:
    """Polynomials to divide by. Where several apply, the earliest is used."""

    def __init__(self, ring: Ring, elements: Iterable[Element], budget: Budget) -> None:
        self._ring = ring
        self._budget = budget
        self.elements: list[Element] = []
        self._monomials: list[int] = []
        self._size = 0
        self._vector: fmpz_mpoly_vec | None = None
        self._wider_vector: fmpz_mpoly_vec | None = None
        for element in elements:
            self.add(element)

    @classmethod
    def shortest_first(cls, ring: Ring, elements: Iterable[Element], budget: Budget) -> "Divisors":
        return cls(ring, sorted(elements, key=lambda element: len(element.polynomial)), budget)

    def add(self, element: Element) -> None:
        self.elements.append(element)
        self._monomials.append(element.monomial)
        self._size += _bulk(element.polynomial)
        self._vector = self._wider_vector = None

    def replace(self, index: int, element: Element) -> None:
        """Put in the place of a divisor another with the same leading monomial."""
        self._size += _bulk(element.polynomial) - _bulk(self.elements[index].polynomial)
        self._wider_vector = None
        self.elements[index] = element
        if self._vector is not None:
            self._vector[index] = element.polynomial

    def reduce(self, element: Element) -> Element | None:
        """The primitive part of the remainder, or None if the remainder is zero."""
        return self._reduce(element.polynomial, [(element, self._ring.one)])

    def reduce_pair(self, first: Element, second: Element) -> Element | None:
        """The same for an S-polynomial."""
        # FLINT's lcm would be wrong in the weights that other rings store.
        if self._ring.is_plain and self._ring.is_native:
            return self._reduce(first.polynomial.spoly(second.polynomial), ())  # type: ignore[attr-defined]
        left, right = s_cofactors(self._ring, first, second)
        return self._reduce(
            left * first.tail + right * second.tail, [(first, left), (second, right)]
        )

    def _reduce(self, stored: fmpz_mpoly, origin: Combination) -> Element | None:
        ring = self._ring
        if ring.is_plain:
            stored = self._reduce_in_flint(stored)
            return None if stored.is_zero() else Element.of(ring, stored)
        stored, steps = self.divide(stored)
        if not steps and len(origin) == 1:
            return origin[0][0]
        if stored.is_zero():
            return None
        if ring.records:
            scale, quotients = unwind(ring, steps)
            cofactors = {divisor: -quotient for divisor, quotient in quotients.items()}
            for parent, cofactor in origin:
                cofactors[parent] = scale * cofactor + cofactors.get(parent, 0)
            return Element.of(ring, stored, cofactors, cofactors.values())
        parents = [parent for parent, _ in origin] + [step.divisor for step in steps]
        return Element.of(ring, stored, dict.fromkeys(parents) if ring.parameters else ())

    def _reduce_in_flint(self, stored: fmpz_mpoly) -> fmpz_mpoly:
        if stored.is_zero() or not self.elements:
            return stored
        if self._vector is None:
            polynomials = [element.polynomial for element in self.elements]
            self._vector = fmpz_mpoly_vec(polynomials, self._ring.storage)
        self._budget.spend(_STEP_COST + _bulk(stored) * self._size)
        remainder: fmpz_mpoly = stored.reduction_primitive_part(self._vector)  # type: ignore[attr-defined]
        return remainder

    def normal_form(self, numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> Ratio:
        """The exact remainder of a stored polynomial over a coefficient."""
        if self._ring.is_plain and self.elements and 0 not in self._monomials:
            return self._normal_form_in_flint(numerator, denominator)
        remainder, steps = self.divide(numerator)
        return self._ring.ratio(remainder, prod((step.scale for step in steps), start=denominator))

    def _normal_form_in_flint(self, numerator: fmpz_mpoly, denominator: fmpz_mpoly) -> Ratio:
        """FLINT scales the remainder without saying how, so a new variable carries the scale."""
        ring = self._ring
        wider = ring.storage.append_gens("scale")
        if self._wider_vector is None:
            polynomials = [each.polynomial.project_to_context(wider) for each in self.elements]
            self._wider_vector = fmpz_mpoly_vec(polynomials, wider)
        marker = wider.gen(ring.storage.nvars())
        marked = numerator.project_to_context(wider) + denominator.leading_coefficient() * marker
        reduced = marked.reduction_primitive_part(self._wider_vector)  # type: ignore[attr-defined]
        scale, remainder = (p.project_to_context(ring.storage) for p in divmod(reduced, marker))
        return ring.ratio(remainder, scale)

    def divide(self, stored: fmpz_mpoly) -> tuple[fmpz_mpoly, list[Step]]:
        """The remainder, no term of which a leading monomial divides, and the steps to it."""
        ring = self._ring
        remainder = ring.zero
        steps: list[Step] = []
        while not stored.is_zero():
            monomial = ring.leading_monomial(stored)
            index = ring.monomials.first_divisor(self._monomials, monomial)
            if index is None:
                rest = stored % ring.term(monomial)
                remainder += stored - rest
                stored = rest
                continue
            # One step removes every multiple of the divisor's leading monomial.
            divisor = self.elements[index]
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


def _words(polynomial: fmpz_mpoly) -> int:
    """An estimate of the size of the polynomial's numbers, in machine words."""
    return 1 + int(polynomial.leading_coefficient()).bit_length() // 64


def _bulk(polynomial: fmpz_mpoly) -> int:
    return len(polynomial) * _words(polynomial)


def s_cofactors(ring: Ring, first: Element, second: Element) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    """The least multipliers with which the leading terms of two polynomials add up to zero."""
    lcm = ring.monomials.lcm(first.monomial, second.monomial)
    common = first.coefficient.gcd(second.coefficient)
    return (
        second.coefficient / common * ring.term(lcm - first.monomial),
        -first.coefficient / common * ring.term(lcm - second.monomial),
    )
