"""Puts a report together from the workings of a proof."""

from itertools import count

from geoprover.algebra.tower import ZeroDivisor
from geoprover.geometry.coordinatizer import Goal
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import And, holds, negation
from geoprover.geometry.program import Unsupported
from geoprover.geometry.theorem import Verdict
from geoprover.proof.counterexample import counterexample
from geoprover.proof.result import Counterexample
from geoprover.proof.workings import Workings
from geoprover.report import statement
from geoprover.report.derivation import Derivation
from geoprover.report.figures.composition import Composition
from geoprover.report.figures.drawing import Drawing, Meter
from geoprover.report.model import (
    Gallery,
    Panel,
    Readout,
    Report,
    Sentence,
)
from geoprover.report.prose import Prose

_MOST_GALLERIES = 4


def assemble(workings: Workings, seed: int) -> Report:
    result = workings.result
    prose = Prose(result.theorem)
    # The words come first, so that the figures can hold whatever the words speak of.
    stated = tuple(statement.statement(result.theorem, prose))
    findings = list(statement.conditions(result, prose))
    doubts = [list(statement.doubt(result, i, prose)) for i in range(len(result.conclusions))]
    proof = tuple(Derivation(workings, prose).blocks())
    illustrator = _Illustrator(workings, prose, seed)
    refuted = [i for i, figure in enumerate(workings.counterexamples) if figure][:_MOST_GALLERIES]
    gallery = Gallery(()) if refuted else illustrator.overview()
    for index, (found, blocks) in enumerate(zip(result.conclusions, doubts, strict=True)):
        example = found.counterexample
        if index in refuted:
            contrast, example = illustrator.contrast(index)
            if index == refuted[0]:
                gallery = contrast
            else:
                blocks.insert(1, contrast)
        findings += [*blocks, *(statement.numbers(example, result.theorem) if example else ())]
    return Report(result, statement.summary(result, prose), stated, gallery, tuple(findings), proof)


def _refutes(figure: Figure, goal: Goal) -> bool:
    """Whether exact arithmetic shows the figure to be a counterexample."""
    premises = [each.formula for each in goal.requirements] + [f for f, _ in goal.hypotheses]
    try:
        return holds(And((*premises, negation(goal.claim.formula))), figure.sign)
    except (ArithmeticError, Unsupported, ZeroDivisor):
        return False


class _Illustrator:
    def __init__(self, workings: Workings, prose: Prose, seed: int) -> None:
        self._workings, self._prose, self._seed = workings, prose, seed
        self._numbers = count(1)

    def overview(self) -> Gallery:
        """One figure for all the conclusions, if the proof met any figure."""
        coordinates, families = self._workings.coordinates, self._workings.families
        index = next((i for i, each in enumerate(families) if each.holding), None)
        if coordinates is None or index is None:
            return Gallery(())
        goal, family = coordinates.goals[index], families[index].holding
        assert family is not None
        claims = [each.claim for each in coordinates.goals if each.converse == goal.converse]
        composition = Composition(coordinates, family, goal, claims, self._prose.mentions)
        proved = self._workings.result.verdict is Verdict.PROVED
        figure = composition.chooser(seed=self._seed, proved=proved).best()
        return Gallery((self._panel(composition.drawing(figure), ""),))

    def contrast(self, index: int) -> tuple[Gallery, Counterexample | None]:
        """A counterexample and its numbers, after a figure in which the conclusion holds, if any.

        The prover's own counterexample gives way to one that makes a much clearer picture.
        """
        coordinates, families = self._workings.coordinates, self._workings.families[index]
        quoted, mentions = self._workings.counterexamples[index], self._prose.mentions
        found = self._workings.result.conclusions[index]
        assert coordinates and families.failing and quoted
        goal, panels = coordinates.goals[index], []
        if families.holding and found.verdict is Verdict.PARTIAL:
            composition = Composition(coordinates, families.holding, goal, [goal.claim], mentions)
            drawing = composition.drawing(composition.chooser(seed=self._seed).best())
            panels.append(self._panel(drawing, "A figure in which it holds"))
        composition = Composition(coordinates, families.failing, goal, [goal.claim], mentions)
        clearer = composition.chooser(seed=self._seed, failing=True).better_than(quoted)
        figure = next((each for each in clearer if _refutes(each, goal)), quoted)
        numbers = found.counterexample if figure is quoted else counterexample(coordinates, figure)
        drawing = composition.drawing(figure, as_given=True)
        return Gallery((*panels, self._panel(drawing, "A counterexample"))), numbers

    def _panel(self, drawing: Drawing, caption: str) -> Panel:
        readouts = tuple(map(self._readout, drawing.meters))
        return Panel(next(self._numbers), drawing, caption, readouts)

    def _readout(self, meter: Meter) -> Readout:
        values = tuple((self._prose.text(each.text), each.shown) for each in meter.readings)
        claim = Sentence(self._prose.text(meter.text), meter.topic)
        return Readout(claim, bool(meter.holds.value == 1), values)
