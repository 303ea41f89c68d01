"""The engine's own run, step by step, with monic polynomials as a textbook shows them."""

from dataclasses import dataclass
from typing import Literal

from flint import fmpz_mpoly

from geoprover.algebra.buchberger import Buchberger
from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Element, s_cofactors
from geoprover.algebra.groebner import elements_of
from geoprover.algebra.pairs import Criterion, Pair
from geoprover.algebra.polynomial import NamedRing, Polynomial

_REASONS = {
    Criterion.PRODUCT: "the leading monomials are coprime",
    Criterion.CHAIN: "it follows from other pairs",
    Criterion.HILBERT: "this degree has all its leading monomials",
}


@dataclass(frozen=True)
class TraceStep:
    """One step of Buchberger's algorithm. The basis is g1, g2, ..., by `numbers`.

    A `generator` or a `pair` has its `polynomial` (for a pair, the S-polynomial) and `remainder`.
    A pair that is `skipped` has its `criterion`. An `added` or `shortened` g has its `polynomial`.
    """

    kind: Literal["generator", "pair", "skipped", "added", "shortened"]
    numbers: tuple[int, ...] = ()
    polynomial: Polynomial | None = None
    remainder: Polynomial | None = None
    criterion: str = ""

    def __str__(self) -> str:
        names = ", ".join(f"g{number}" for number in self.numbers)
        match self.kind:
            case "generator":
                return f"generator {self.polynomial} leaves {self.remainder}"
            case "pair":
                return f"S({names}) = {self.polynomial} leaves {self.remainder}"
            case "skipped":
                reason = _REASONS[Criterion(self.criterion)]
                return f"S({names}) is skipped by the {self.criterion} criterion: {reason}"
            case "added":
                return f"{names} = {self.polynomial}"
            case "shortened":
                return f"{names} is reduced to {self.polynomial}"


def trace(named: NamedRing, generators: list[fmpz_mpoly]) -> tuple[TraceStep, ...]:
    run = _Watched(named, generators)
    run.run()
    return tuple(run.steps)


class _Watched(Buchberger):
    def __init__(self, named: NamedRing, generators: list[fmpz_mpoly]) -> None:
        # A ring that records divides step by step, just as the remainders shown are computed.
        ring = named.ring.recording()
        super().__init__(ring, elements_of(ring, generators), Budget())
        self._named = named
        self.steps: list[TraceStep] = []

    def _divided(self, numerator: fmpz_mpoly, scale: fmpz_mpoly) -> tuple[Polynomial, Polynomial]:
        remainder = self.divisors.normal_form(numerator, scale)
        return self._named.from_stored(numerator, scale), self._named.from_stored(*remainder)

    def reduce_generator(self, generator: Element) -> Element | None:
        shown = self._divided(generator.polynomial, generator.coefficient)
        self.steps.append(TraceStep("generator", (), *shown))
        return super().reduce_generator(generator)

    def reduce_pair(self, pair: Pair) -> Element | None:
        first, second = self.elements[pair.first], self.elements[pair.second]
        left, right = s_cofactors(self.ring, first, second)
        scale = left * first.coefficient / self.ring.term(pair.lcm - first.monomial)
        shown = self._divided(left * first.tail + right * second.tail, scale)
        self.steps.append(TraceStep("pair", (pair.first + 1, pair.second + 1), *shown))
        return super().reduce_pair(pair)

    def skip(self, pair: Pair, criterion: Criterion) -> None:
        self._note_skipped(pair.first, pair.second, criterion)

    def add(self, element: Element, sugar: int) -> None:
        new = len(self.elements)
        self.steps.append(TraceStep("added", (new + 1,), self._named.monic(element)))
        candidates = {(p.first, p.second) for p in self.pairs} | {(old, new) for old in range(new)}
        super().add(element, sugar)
        for first, second in sorted(candidates - {(p.first, p.second) for p in self.pairs}):
            a, b = self.elements[first].monomial, self.elements[second].monomial
            is_coprime = self.ring.monomials.lcm(a, b) == a + b
            self._note_skipped(first, second, Criterion.PRODUCT if is_coprime else Criterion.CHAIN)

    def replace(self, number: int, element: Element) -> None:
        if element.polynomial != self.elements[number].polynomial:
            self.steps.append(TraceStep("shortened", (number + 1,), self._named.monic(element)))
        super().replace(number, element)

    def _note_skipped(self, first: int, second: int, criterion: Criterion) -> None:
        self.steps.append(TraceStep("skipped", (first + 1, second + 1), criterion=criterion.value))
