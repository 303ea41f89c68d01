"""The quantities that let a reader see whether a claim holds in the figure at hand."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from geoprover.geometry.coordinatizer import Claim, Coordinates
from geoprover.geometry.english import English
from geoprover.geometry.program import Node
from geoprover.geometry.syntax import COMPARISONS, Call, Expression, call
from geoprover.geometry.values import Arc, Circle, Combination, Line, Point, Quantity, Vector
from geoprover.report.figures.constructs import circle_through, join, length, line_through
from geoprover.report.figures.scene import Scene
from geoprover.report.figures.sketch import value_of
from geoprover.report.figures.tape import Tape, Term

_MOST_FOR_A_CLAIM = 4
_DEGREES = 180 / math.pi


@dataclass(frozen=True)
class Reading:
    """`dimension` is the power of length that the term carries."""

    text: str
    term: Term
    dimension: Fraction = Fraction(0)
    unit: str = ""

    @property
    def shown(self) -> str:
        """As `templates/figure.js` shows it too."""
        value, places = float(self.term.value), 2 if self.unit else 4
        if not math.isfinite(value):
            return "undefined"
        return f"{round(value, places) + 0.0:.{places}f}{self.unit}".replace("-", "−")


class Gauge:
    """Puts a claim's readings on a tape."""

    def __init__(self, coordinates: Coordinates, scene: Scene, tape: Tape, claim: Claim) -> None:
        self._coordinates, self._scene, self._tape, self._claim = coordinates, scene, tape, claim
        self._say = English(coordinates.theorem).say
        # For each equation between quantities, how far from true it is, on a scale from 0 to 1.
        self.gaps: list[Term] = []
        self.readings = list(self._read(claim.expression))[:_MOST_FOR_A_CLAIM]

    def _read(self, statement: Expression) -> Iterator[Reading]:
        assert isinstance(statement, Call)
        function, parts = statement.function, statement.arguments
        if function in ("and", "or", "not"):
            for part in parts:
                yield from self._read(part)
            return
        values = [value_of(self._coordinates, self._claim, part) for part in parts]
        points = [value for value in values if isinstance(value, Point)]
        lines = [value for value in values if isinstance(value, Line)]
        match function, values:
            case _, [Quantity() as left, Quantity() as right] if function in COMPARISONS:
                yield from self._sides(left, right)
            case "=" | "!=", [Point() as first, Point() as second]:
                yield self._length("the distance between them", length(first - second))
            case "collinear" | "between", _:
                yield from self._collinear(points)
            case "concyclic", _:
                yield from self._concyclic(points)
            case "parallel" | "perpendicular", [Line() as m, Line() as n]:
                turn = m.direction.angle_to(n.direction)
                angle = self._argument(Vector(abs(turn.x), abs(turn.y)))
                text = f"the angle between {self._say(parts[0])} and {self._say(parts[1])}"
                yield Reading(text, angle, unit="°")
            case "concurrent", _ if meeting := self._scene.crossing(*lines[:2]):
                text = f"where {self._say(parts[0])} meets {self._say(parts[1])}"
                yield from (self._offset(text, meeting, line) for line in lines[2:])
            case "on", [Point() as point, Line() as line]:
                yield self._offset(self._say(parts[0]), point.at, line)
            case "on", [Point() as point, Circle() as circle]:
                yield from self._radii(self._say(parts[1]), circle, [point])
            case "tangent", [Circle() as first_circle, Circle() as second_circle]:
                yield from self._touching(first_circle, second_circle)
            case "tangent", ([Line() as m, Circle() as circle] | [Circle() as circle, Line() as m]):
                yield self._offset("the centre", circle.center.at, m)
                yield self._length("the radius", circle.radius)
            case _ if len(points) == 6:
                yield from self._ratios(points[:3], points[3:])

    def _length(self, text: str, node: Node) -> Reading:
        return Reading(text, self._tape.load(node), Fraction(1))

    def _argument(self, turn: Vector) -> Term:
        return (
            self._tape.apply("atan2", self._tape.load(turn.y), self._tape.load(turn.x)) * _DEGREES
        )

    def _offset(self, subject: str, at: Vector, line: Line) -> Reading:
        height = abs(line.equation(at)) / length(line.direction)
        return self._length(f"the distance from {subject} to {self._say(line.expression)}", height)

    def _sides(self, left: Quantity, right: Quantity) -> Iterator[Reading]:
        angles = left.node is None or right.node is None
        terms: list[Term] = []
        for side in (left, right):
            if angles:
                term = self._degrees(side.linear) if side.linear else None
            else:
                term = self._tape.load(side.node) if side.node else None
            if term is None:
                return
            terms.append(term)
            if side.constant is None:
                text = self._say(side.expression, degrees=angles)
                yield Reading(text, term, side.degree or Fraction(0), "°" * angles)
        size = abs(terms[0]) + abs(terms[1]) + 1e-12
        self.gaps.append(abs(terms[0] - terms[1]) / size)

    def _degrees(self, angle: Combination) -> Term | None:
        total, directed = self._tape.constant(float(angle.constant)), False
        for arc, factor in angle.terms:
            if isinstance(arc, Arc):
                total += self._argument(arc.turn) * float(factor)
                directed |= arc.directed
            elif turn := self._coordinates.space.angle_parameters.get(arc):
                divisor = self._coordinates.space.options.angle_divisor
                total += self._argument(turn) * float(factor * divisor)
            else:
                return None
        # The shift keeps a rounded zero from reading as 180.
        return self._tape.apply("mod", total + 1e-6, 180) if directed else total

    def _collinear(self, points: Sequence[Point]) -> Iterator[Reading]:
        if ends := line_through(self._scene, points):
            line = call("line", *(end.expression for end in ends))
            for point in points:
                if point not in ends:
                    height = length(join(*ends).foot(point.at) - point.at)
                    yield self._length(self._say(call("dist", point.expression, line)), height)

    def _concyclic(self, points: Sequence[Point]) -> Iterator[Reading]:
        if circle := circle_through(self._scene, points):
            text = self._say(call("circle", *(point.expression for point in circle.through)))
            yield from self._radii(text, circle, [p for p in points if p not in circle.through])

    def _radii(self, text: str, circle: Circle, points: Sequence[Point]) -> Iterator[Reading]:
        yield self._length(f"the radius of {text}", circle.radius)
        for point in points:
            text = f"the distance from its centre to {self._say(point.expression)}"
            yield self._length(text, length(point - circle.center))

    def _touching(self, first: Circle, second: Circle) -> Iterator[Reading]:
        yield self._length("the distance between the centres", length(first.center - second.center))
        yield self._length("the sum of the radii", first.radius + second.radius)
        yield self._length("their difference", abs(first.radius - second.radius))

    def _ratios(self, first: Sequence[Point], second: Sequence[Point]) -> Iterator[Reading]:
        for i, j in ((0, 1), (1, 2), (2, 0)):
            sides = (
                call("dist", each[i].expression, each[j].expression) for each in (first, second)
            )
            ratio = length(first[i] - first[j]) / length(second[i] - second[j])
            yield Reading(self._say(call("/", *sides)), self._tape.load(ratio))
