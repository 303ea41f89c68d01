"""The least degenerate figure at hand, against which all others are judged.

A coincidence that this figure has in spite of all efforts belongs to the theorem. Any further one
makes a figure degenerate, so that it counts for neither side.
"""

from collections.abc import Iterable

from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Requirement, holds
from geoprover.geometry.sampling import Test, likely
from geoprover.proof.degeneracy import Degeneracy, requirement_against
from geoprover.proof.findings import Witness
from geoprover.proof.regions import Regions

_MOVES_TO_SEPARATE = 12
_MAX_PAIRS_TO_SEPARATE = 10


class Reference:
    def __init__(self, regions: Regions, candidates: list[Witness]) -> None:
        self.regions, self.degeneracies = regions, regions.degeneracies
        self.witness = min(
            map(self._separated, candidates),
            key=lambda w: (len(self.degeneracies.in_figure(w.figure)), -w.region.dimension),
        )
        self.inherent = set(self.degeneracies.in_figure(self.witness.figure))

    def _separated(self, witness: Witness) -> Witness:
        """The witness, moved within its stratum to have as few coincidences as can be found."""
        stratum, figure = witness.region.stratum, witness.figure
        pairs = [each for each in self.degeneracies.in_figure(figure) if len(each) == 2]
        for pair in pairs[:_MAX_PAIRS_TO_SEPARATE]:
            current = self.degeneracies.in_figure(figure)
            if pair not in current:
                continue

            def fewer(moved: Figure, current: list[Degeneracy] = current) -> bool:
                return set(self.degeneracies.in_figure(moved)) < set(current)

            wish = likely(requirement_against(pair).formula)
            tests = [*self.regions.tests(stratum), wish, Test(wish.support, fewer)]
            moved = self.regions.sampler(stratum).search(tests, _MOVES_TO_SEPARATE, figure)
            figure = self.regions.certify(stratum, moved) or figure
        return Witness(witness.region, figure)

    def meets(self, requirements: Iterable[Requirement]) -> bool:
        return all(holds(each.formula, self.witness.figure.likely_sign) for each in requirements)

    def conditions_against(
        self, known: dict[Degeneracy, bool], *, strictly: bool
    ) -> list[Requirement]:
        """Conditions that each exclude a region, given which degeneracies hold throughout it.

        `strictly` refuses where the region may only have traded one coincidence for another.
        """
        if strictly and not all(known.get(each, True) for each in self.inherent):
            return []
        present = (each for each, throughout in known.items() if throughout)
        return list(map(requirement_against, self._avoidable(present)))

    def extra_degeneracies(self, figure: Figure) -> list[Degeneracy]:
        """What makes the figure more degenerate than the reference, if it is."""
        found = self.degeneracies.in_figure(figure)
        return self._avoidable(found) if self.inherent <= set(found) else []

    def _avoidable(self, found: Iterable[Degeneracy]) -> list[Degeneracy]:
        asked_for = self.degeneracies.is_asked_for
        return [each for each in found if each not in self.inherent and not asked_for(each)]

    @property
    def nondegenerate(self) -> Test:
        return Test(-1, lambda figure: not self.extra_degeneracies(figure))

    def separated_within(self, witness: Witness, *wishes: Test) -> Witness:
        """The witness, or a nondegenerate one of its region if a short search finds that."""
        extra = self.extra_degeneracies(witness.figure)
        if not extra:
            return witness
        tests = [likely(requirement_against(each).formula) for each in extra]
        better = self.regions.quick_figure(witness.region, [*tests, self.nondegenerate, *wishes])
        return Witness(witness.region, better) if better else witness
