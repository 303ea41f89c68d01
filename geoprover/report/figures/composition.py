"""The stages in order: sketch the scene, choose a figure, fit the view, lay it out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from geoprover.geometry.coordinatizer import Claim, Coordinates, Goal
from geoprover.geometry.english import English
from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import And, Formula, negation
from geoprover.geometry.syntax import Expression
from geoprover.geometry.values import Point
from geoprover.proof.families import Family
from geoprover.report.figures.choice import Chooser, inputs_of
from geoprover.report.figures.drawing import Drawing, Meter
from geoprover.report.figures.layout import lay_out
from geoprover.report.figures.readings import Gauge, Reading
from geoprover.report.figures.sketch import sketch, topic_of
from geoprover.report.figures.tape import Tape
from geoprover.report.figures.view import View


def _meaning(claim: Claim) -> Formula:
    return And((claim.formula, *(formula for formula, _ in claim.scope.assumptions)))


class Composition:
    """A drawing in the making, of figures that meet a goal's hypotheses, with `claims` set apart.

    `mentions` gives further expressions, by topic, that a reader may ask to see.
    """

    def __init__(
        self,
        coordinates: Coordinates,
        family: Family,
        goal: Goal,
        claims: Sequence[Claim],
        mentions: Mapping[str, Sequence[Expression]] | None = None,
    ) -> None:
        self._coordinates, self._family, self._goal = coordinates, family, goal
        given = coordinates.conclusions if goal.converse else coordinates.hypotheses
        self._scene = sketch(coordinates, family.figure, given, claims, mentions or {})
        self._tape = Tape(family.figure.bindings)
        self._gauges = {c: Gauge(coordinates, self._scene, self._tape, c) for c in claims}
        self._hints = {
            point.at: complex(x, y)
            for name, x, y in coordinates.theorem.figure
            if isinstance(point := coordinates.values.get(name), Point) and abs(x) + abs(y) < 1e100
        }
        inequalities = [each.formula for each in goal.requirements if each.positive]
        self._premises = And((*inequalities, *(formula for formula, _ in goal.hypotheses)))

    def chooser(self, *, seed: int, failing: bool = False, proved: bool = False) -> Chooser:
        """To find a figure in which the claims hold or, if `failing`, the goal plainly fails."""
        demands: list[Formula] = [self._premises]
        if failing:
            demands.append(negation(self._goal.claim.formula))
        return Chooser(
            self._family,
            self._scene,
            self._tape,
            demands=demands,
            wishes=[] if failing or proved else [_meaning(claim) for claim in self._gauges],
            gaps=[gap for gauge in self._gauges.values() for gap in gauge.gaps if failing],
            hints=self._hints,
            options=self._coordinates.space.options,
            seed=seed,
        )

    def drawing(self, figure: Figure, *, as_given: bool = False) -> Drawing:
        """`as_given` keeps the coordinate axes level, for a figure whose numbers are quoted."""
        coordinates, tape = self._coordinates, self._tape
        for node in (*figure.parameters, *figure.choices):
            if node not in coordinates.program.pinned:
                tape.source(node)
        tape.assign(inputs_of(figure, tape))
        level = as_given or coordinates.space.options.keep_position
        with np.errstate(all="ignore"):
            view = View(coordinates, self._scene, tape, self._hints, 1 if level else None)
            box, shapes, labels = lay_out(view, self._scene)
        say = English(coordinates.theorem).say
        meters = tuple(
            Meter(
                topic_of(claim.expression),
                say(claim.expression),
                tape.truth(claim.formula),
                tuple(_in_view(reading, view) for reading in gauge.readings),
            )
            for claim, gauge in self._gauges.items()
        )
        handles = tuple(view.handles())
        return Drawing(tape, box, shapes, labels, handles, meters, tape.truth(self._premises))


def _in_view(reading: Reading, view: View) -> Reading:
    """Lengths grow with the figure when the frame's points are dragged apart."""
    if not reading.dimension:
        return reading
    factor = view.tape.apply("pow", view.growth, float(reading.dimension))
    return replace(reading, term=reading.term * factor)
