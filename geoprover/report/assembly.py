"""Puts a report together from the workings of a proof."""

from collections.abc import Iterator
from itertools import count

from geoprover.geometry.theorem import Verdict
from geoprover.proof.workings import Workings
from geoprover.report import statement
from geoprover.report.derivation import Derivation
from geoprover.report.figures.composition import Composition
from geoprover.report.figures.drawing import Drawing, Meter
from geoprover.report.model import (
    Block,
    Gallery,
    Heading,
    Panel,
    Paragraph,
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
    doubts = {i: list(_doubt(workings, i, prose)) for i in range(len(result.conclusions))}
    proof = tuple(Derivation(workings, prose).blocks())
    illustrator = _Illustrator(workings, prose, seed)
    refuted = [i for i, figure in enumerate(workings.counterexamples) if figure][:_MOST_GALLERIES]
    gallery = illustrator.contrast(refuted[0]) if refuted else illustrator.overview()
    for index, blocks in doubts.items():
        if index in refuted[1:]:
            blocks.insert(1, illustrator.contrast(index))
        findings += blocks
    summary = statement.summary(result, prose)
    return Report(result, summary, stated, gallery, tuple(findings), proof)


def _doubt(workings: Workings, index: int, prose: Prose) -> Iterator[Block]:
    """What stands against a conclusion that is not proved."""
    result = workings.result
    found, several = result.conclusions[index], len(result.conclusions) > 1
    if not (
        found.cases or found.counterexample or (several and found.verdict is not result.verdict)
    ):
        return
    if found.verdict is Verdict.PROVED:
        return
    claim = prose.statement(statement.claims_of(result.theorem)[index])
    if several:
        yield Heading(statement.claim_title(found, claim), 1, found.verdict)
    else:
        yield Heading(("Cases" if found.cases else "Counterexample",))
    if found.reason:
        yield Paragraph(("The reason: ", *prose.text(found.reason), "."))
    yield from statement.cases(found, prose)
    if found.counterexample:
        if several or found.cases:
            yield Heading(("Counterexample",), 2)
        yield from statement.numbers(found.counterexample, result.theorem)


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

    def contrast(self, index: int) -> Gallery:
        """A conclusion's counterexample, after a figure in which it holds if there is one."""
        coordinates, families = self._workings.coordinates, self._workings.families[index]
        counterexample, mentions = self._workings.counterexamples[index], self._prose.mentions
        assert coordinates and families.failing and counterexample
        goal, panels = coordinates.goals[index], []
        if families.holding and self._workings.result.conclusions[index].verdict is Verdict.PARTIAL:
            composition = Composition(coordinates, families.holding, goal, [goal.claim], mentions)
            drawing = composition.drawing(composition.chooser(seed=self._seed).best())
            panels.append(self._panel(drawing, "A figure in which it holds"))
        composition = Composition(coordinates, families.failing, goal, [goal.claim], mentions)
        drawing = composition.drawing(counterexample, as_given=True)
        return Gallery((*panels, self._panel(drawing, "The counterexample")))

    def _panel(self, drawing: Drawing, caption: str) -> Panel:
        readouts = tuple(map(self._readout, drawing.meters))
        return Panel(next(self._numbers), drawing, caption, readouts)

    def _readout(self, meter: Meter) -> Readout:
        values = tuple((self._prose.text(each.text), each.shown) for each in meter.readings)
        claim = Sentence(self._prose.text(meter.text), meter.topic)
        return Readout(claim, bool(meter.holds.value == 1), values)
