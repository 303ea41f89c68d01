"""Buchberger's algorithm: reduce S-polynomials, adding remainders, until all reduce to zero."""

from collections.abc import Iterable

from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Divisors, Element
from geoprover.algebra.hilbert import HilbertBound
from geoprover.algebra.pairs import Criterion, Pair, Pairs
from geoprover.algebra.progress import Progress, listener
from geoprover.algebra.ring import Ring


class Buchberger:
    """One run. Polynomials are numbered in the order in which they join the basis."""

    def __init__(self, ring: Ring, generators: Iterable[Element], budget: Budget) -> None:
        self.ring = ring
        self.budget = budget
        # Generators wait their turn like pairs: a large one is reduced by what the small ones give.
        self._waiting = [
            ((ring.degree(each.polynomial), ring.monomials.rank(each.monomial)), each)
            for each in generators
        ]
        self._waiting.sort(key=lambda entry: entry[0], reverse=True)
        self._bound = HilbertBound(ring, [degree for (degree, _), _ in self._waiting])
        self.pairs = Pairs(ring.monomials)
        # Oldest first, redundant ones included: later polynomials have more sugar and larger
        # numbers, and preferring them makes the coefficients explode.
        self.divisors = Divisors(ring, (), budget)
        self.elements = self.divisors.elements
        self._sugar = self._first_of_sugar = 0
        # Counting monomials pays only where there are reductions to zero to save.
        self._has_met_zero = False

    def run(self) -> list[Element]:
        """A minimal basis. It stops as soon as it meets a unit.

        After `OutOfBudget`, another call goes on from the reduction that was cut short.
        """
        report = listener.get()
        while (pair := self.pairs.peek()) or self._waiting:
            if pair and self._waiting and self._waiting[-1][0] <= (pair.sugar, pair.rank):
                pair = None
            sugar = pair.sugar if pair else self._waiting[-1][0][0]
            if sugar != self._sugar:
                self._tidy()
                self._sugar, self._first_of_sugar = sugar, len(self.elements)
            if report:
                report(Progress(sugar, len(self.pairs.minimal), len(self.pairs)))
            if pair is None:
                remainder = self.reduce_generator(self._waiting[-1][1])
                self._waiting.pop()
            elif self._has_met_zero and self._bound.is_reached(sugar):
                self.skip(self.pairs.pop(), Criterion.HILBERT)
                continue
            else:
                remainder = self.reduce_pair(pair)
                self.pairs.pop()
            if remainder is None:
                self._has_met_zero = True
            elif remainder.monomial == 0:
                return [remainder]
            else:
                self.add(remainder, sugar)
        return [self.elements[number] for number in self.pairs.minimal]

    # A trace overrides the next five methods, to watch them.

    def reduce_generator(self, generator: Element) -> Element | None:
        return self.divisors.reduce(generator)

    def reduce_pair(self, pair: Pair) -> Element | None:
        return self.divisors.reduce_pair(self.elements[pair.first], self.elements[pair.second])

    def skip(self, pair: Pair, criterion: Criterion) -> None:
        pass

    def add(self, element: Element, sugar: int) -> None:
        self.divisors.add(element)
        self.pairs.add(element.monomial, sugar)
        self._bound.add(element.monomial, self.ring.monomials.degree(element.monomial) < sugar)

    def replace(self, number: int, element: Element) -> None:
        self.divisors.replace(number, element)

    def _tidy(self) -> None:
        """Reduce the tails of the polynomials of one sugar by each other, as an echelon form does.

        That shortens them and their numbers. Older ones are left alone, or they would take on the
        large numbers of later ones.
        """
        if not self.ring.is_graded or self.ring.parameters:
            return
        monomials = self.ring.monomials
        for number in reversed(range(self._first_of_sugar, len(self.elements) - 1)):
            element = self.elements[number]
            rank = monomials.rank(element.monomial)
            if all(monomials.rank(later.monomial) > rank for later in self.elements[number + 1 :]):
                continue
            others = (
                e for e in self.elements if not monomials.divides(e.monomial, element.monomial)
            )
            remainder = Divisors(self.ring, others, self.budget).reduce(element)
            assert remainder is not None, "no divisor of the leading monomial was offered"
            self.replace(number, remainder)


def interreduce(ring: Ring, basis: Iterable[Element], budget: Budget) -> list[Element]:
    """The reduced form of a Gröbner basis, by descending leading monomial.

    Only a smaller leading monomial can divide a term of a tail, so one upward pass suffices.
    """
    reduced = Divisors(ring, (), budget)
    for element in sorted(basis, key=lambda element: ring.monomials.rank(element.monomial)):
        if remainder := reduced.reduce(element):
            reduced.add(remainder)
    return reduced.elements[::-1]


def is_groebner_basis(ring: Ring, elements: Iterable[Element]) -> bool:
    """Buchberger's criterion, on those with minimal leading monomials."""
    divisors, pairs, redundant = Divisors(ring, (), Budget()), Pairs(ring.monomials), []
    minimal = divisors.elements
    for element in sorted(elements, key=lambda element: ring.monomials.rank(element.monomial)):
        if any(ring.monomials.divides(other.monomial, element.monomial) for other in minimal):
            redundant.append(element)
        else:
            divisors.add(element)
            pairs.add(element.monomial, 0)
    remainders = (divisors.reduce_pair(minimal[pair.first], minimal[pair.second]) for pair in pairs)
    return not (any(remainders) or any(map(divisors.reduce, redundant)))
