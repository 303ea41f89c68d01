"""Buchberger's algorithm: reduce S-polynomials, adding remainders, until all reduce to zero."""

from collections.abc import Iterable

from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Divisors, Element, s_polynomial
from geoprover.algebra.pairs import Pairs
from geoprover.algebra.ring import Ring


def buchberger(ring: Ring, generators: Iterable[Element], budget: Budget) -> list[Element]:
    """The reduced basis, by descending leading monomial. It stops as soon as it meets a unit."""
    # Generators wait their turn like pairs: a large one is reduced by what the small ones give.
    waiting = [
        ((ring.degree(each.polynomial), ring.monomials.rank(each.monomial)), each)
        for each in generators
    ]
    waiting.sort(key=lambda entry: entry[0], reverse=True)
    elements: list[Element] = []
    pairs = Pairs(ring.monomials)
    divisors = Divisors(ring, (), budget)
    while (pair := pairs.peek()) or waiting:
        if pair is None or (waiting and waiting[-1][0] <= (pair.sugar, pair.rank)):
            (sugar, _), generator = waiting.pop()
            remainder = divisors.reduce(generator.polynomial, [generator])
        else:
            sugar = pairs.pop().sugar
            parents = elements[pair.first], elements[pair.second]
            remainder = divisors.reduce(s_polynomial(ring, *parents), parents)
        if remainder is None:
            continue
        if remainder.monomial == 0:
            return [remainder]
        elements.append(remainder)
        pairs.add(remainder.monomial, sugar)
        # Oldest first, redundant ones included, and tails left alone: later polynomials have more
        # sugar and larger numbers, and preferring them makes the coefficients explode.
        divisors = Divisors(ring, elements, budget)
    return _interreduce(ring, [elements[number] for number in pairs.minimal], budget)


def _interreduce(ring: Ring, minimal: list[Element], budget: Budget) -> list[Element]:
    """Only a smaller leading monomial can divide a term of a tail, so one upward pass suffices."""
    reduced: list[Element] = []
    for element in sorted(minimal, key=lambda element: ring.monomials.rank(element.monomial)):
        divisors = Divisors.shortest_first(ring, reduced, budget)
        remainder = divisors.reduce(element.polynomial, [element])
        assert remainder is not None, "no other leading monomial divides this one"
        reduced.append(remainder)
    return reduced[::-1]
