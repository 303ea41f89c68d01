"""A supply of figures of one kind: to draw the best of them, or to see what they have in common."""

import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import negation
from geoprover.geometry.sampling import Sampler, Test, likely
from geoprover.proof.findings import Witness
from geoprover.proof.search import Search

_MOVES_FOR_A_SAMPLE = 15
_MOVES_FOR_A_QUICK_SAMPLE = 4


@dataclass(frozen=True)
class Family:
    """`figure` was checked exactly. Other members are those that pass the `tests`."""

    figure: Figure
    tests: Sequence[Test]

    def sampler(self, seed: int) -> Sampler:
        return Sampler(self.figure.program, self.figure.bindings, random.Random(seed))

    def some(self, count: int) -> list[Figure]:
        """`figure` and more, up to so many. Fewer where they are rare."""
        found, sampler = [self.figure], self.sampler(0)
        sampler.budget = Budget(count * _MOVES_FOR_A_QUICK_SAMPLE)
        with suppress(OutOfBudget):
            for figure in islice(self._samples(sampler), count - 1):
                found.append(figure)
        return found

    def samples(self, seed: int) -> Iterator[Figure]:
        """Members without end, each for a bounded effort. Where they are rare, some repeat."""
        return self._samples(self.sampler(seed))

    def _samples(self, sampler: Sampler) -> Iterator[Figure]:
        last = self.figure
        while True:
            found = sampler.search(self.tests, _MOVES_FOR_A_SAMPLE)
            last = found or sampler.wander(last, self.tests, _MOVES_FOR_A_SAMPLE // 3)
            yield last


def family_of(search: Search, witness: Witness, *, holds: bool | None = None) -> Family:
    """Figures of the witness's stratum, no more degenerate than it, in which the goal `holds`."""
    degeneracies = search.degeneracies
    allowed = set(degeneracies.in_figure(witness.figure))
    tests = search.regions.tests(witness.region.stratum)
    if holds is not None:
        tests.append(likely(negation(search.denial) if holds else search.denial))
    tests.append(Test(-1, lambda figure: set(degeneracies.in_figure(figure)) <= allowed))
    return Family(witness.figure, tests)
