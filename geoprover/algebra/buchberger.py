"""Buchberger's algorithm: reduce S-polynomials, adding remainders, until all reduce to zero."""

from collections.abc import Iterable

from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Divisors, Element, s_polynomial
from geoprover.algebra.pairs import Pairs
from geoprover.algebra.ring import Ring


def buchberger(ring: Ring, generators: Iterable[Element], budget: Budget) -> list[Element]:
    """The reduced basis, by descending leading monomial. It stops as soon as it meets a unit."""
    return _Completion(ring, budget).run(generators)


class _Completion:
    def __init__(self, ring: Ring, budget: Budget) -> None:
        self._ring = ring
        self._budget = budget
        self._elements: list[Element] = []
        self._pairs = Pairs(ring.monomials)
        self._divisors = Divisors(ring, (), budget)

    def run(self, generators: Iterable[Element]) -> list[Element]:
        ring = self._ring
        # Generators wait their turn like pairs: a large one is reduced by what the small ones give.
        waiting = [((ring.degree(g.polynomial), self._rank(g)), g) for g in generators]
        waiting.sort(key=lambda entry: entry[0], reverse=True)
        while (pair := self._pairs.peek()) or waiting:
            if pair is None or (waiting and waiting[-1][0] <= (pair.sugar, pair.rank)):
                (sugar, _), generator = waiting.pop()
                remainder = self._divisors.reduce(generator.polynomial, [generator])
            else:
                sugar = self._pairs.pop().sugar
                parents = self._elements[pair.first], self._elements[pair.second]
                remainder = self._divisors.reduce(s_polynomial(ring, *parents), parents)
            if remainder is None:
                continue
            if remainder.monomial == 0:
                return [remainder]
            self._add(remainder, sugar)
        return self._reduced_basis()

    def _rank(self, element: Element) -> tuple[int, int]:
        return self._ring.monomials.rank(element.monomial)

    def _add(self, new: Element, sugar: int) -> None:
        self._elements.append(new)
        self._pairs.add(new.monomial, sugar)
        self._shorten_tails(new)
        self._divisors = self._divisors_among(self._pairs.minimal)

    def _divisors_among(self, numbers: Iterable[int]) -> Divisors:
        elements = (self._elements[number] for number in numbers)
        return Divisors.shortest_first(self._ring, elements, self._budget)

    def _shorten_tails(self, new: Element) -> None:
        """Keep the basis reduced: its coefficients are then as small as the ideal allows."""
        head = self._ring.term(new.monomial)
        for number in self._pairs.minimal[:-1]:
            element = self._elements[number]
            if not (element.tail // head).is_zero():
                others = self._divisors_among(n for n in self._pairs.minimal if n != number)
                reduced = others.reduce(element.polynomial, [element])
                assert reduced is not None, "no other leading monomial divides this one"
                self._elements[number] = reduced

    def _reduced_basis(self) -> list[Element]:
        basis = [self._elements[number] for number in self._pairs.minimal]
        return sorted(basis, key=self._rank, reverse=True)
