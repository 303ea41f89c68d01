"""Puts each label where it touches no line and no other label, and is plainly its own point's."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geoprover.report.figures.angle_marks import Size
from geoprover.report.figures.drawing import Box, Disc, Ink, Label, Path
from geoprover.report.figures.scene import Element, Role
from geoprover.report.figures.tape import Numbers, Pair, Term
from geoprover.report.symbols import Symbol, symbol_of

SUBSCRIPT_SCALE = 0.7
POINT_SIZE, CURVE_SIZE, WORD_SIZE = 18.0, 16.0, 13.0

_DIRECTIONS = np.exp(2j * np.pi * np.arange(24) / 24)
_GAPS = np.array([6.5, 10.0, 15.0, 21.0])
_INK_SPACING = 3.0
_CLEARANCE = 3.5
_INK_WEIGHTS = {Role.HELPER: 0.6, Role.GIVEN: 1.0, Role.GOAL: 1.2}
_WIDTHS = {**dict.fromkeys("IJfijlrt", 0.36), **dict.fromkeys("MWmw", 0.85)}


def half_extent(symbol: Symbol, size: float) -> complex:
    """Half the width and half the height, near enough for any serif font."""

    def width(text: str) -> float:
        return sum(
            _WIDTHS.get(c, 1.0 if c > "\u2e00" else 0.7 if c.isupper() else 0.5) for c in text
        )

    index = max(width(symbol.subscript) * SUBSCRIPT_SCALE, 0.28 * symbol.primes)
    return complex(width(symbol.base) + index, 0.86 if symbol.subscript else 0.72) * size / 2


@dataclass(frozen=True)
class _Request:
    """A label's possible centres, as offsets from `anchors[choice]`, each with its own cost."""

    symbol: Symbol
    size: float
    element: Element
    anchors: Sequence[Pair]
    choice: Numbers
    offsets: Numbers
    costs: Numbers
    error: Term | None = None

    @property
    def centers(self) -> Numbers:
        return np.array([anchor.value for anchor in self.anchors])[self.choice] + self.offsets


def _gap(offsets: Numbers, half: Numbers) -> Numbers:
    """From points to a box about the origin. Negative inside it."""
    x, y = abs(offsets.real) - half.real, abs(offsets.imag) - half.imag
    return np.hypot(np.maximum(x, 0), np.maximum(y, 0)) + np.minimum(np.maximum(x, y), 0)


def _beside(half: complex, directions: Numbers, gaps: Numbers) -> Numbers:
    """Centres of a box that clears the origin by about each gap, in each direction."""
    reach = (abs(directions.real / half.real) ** 4 + abs(directions.imag / half.imag) ** 4) ** -0.25
    return (directions * (reach + gaps[:, None])).ravel()


def _samples(shape: Path | Disc, box: Box) -> Numbers:
    """Points along the shape, a few pixels apart."""
    if isinstance(shape, Disc):
        center, radius = shape.center.value, shape.radius.value
        toward = complex(box.width, box.height) / 2 - center
        # Of a huge circle, only the arc that faces the page.
        half = min(math.pi, 2 * (box.width + box.height) / max(radius, 1))
        turns = np.linspace(-half, half, int(2 * half * radius / _INK_SPACING) + 2)
        return center + radius * np.exp(1j * (turns + cmath.phase(toward)))
    points, pieces = [point.value for point in shape.points], []
    for command, start, end in zip(shape.commands[1:], points, points[1:], strict=False):
        if command != "M":
            count = int(min(abs(end - start), 3000) / _INK_SPACING) + 1
            pieces.append(start + (end - start) / count * np.arange(count + 1))
    outline = np.concatenate(pieces)
    return np.append(outline, (outline + points[0]) / 2) if shape.ink is Ink.WEDGE else outline


class Labeller:
    def __init__(self, shapes: Sequence[Path | Disc], box: Box) -> None:
        visible = [shape for shape in shapes if shape.role]
        dots = [s.center.value for s in visible if isinstance(s, Disc) and s.ink is Ink.DOT]
        self._dots = np.array(dots, complex)
        lines = [shape for shape in visible if shape.ink is not Ink.DOT]
        samples = [_samples(shape, box) for shape in lines]
        self._ink = np.concatenate([self._dots, *samples])
        weights = [6.0] * len(dots) + [_INK_WEIGHTS[shape.role] for shape in lines]
        self._weights = np.repeat(weights, [1] * len(dots) + [len(each) for each in samples])
        self._middle = complex(box.width, box.height) / 2
        self._requests: list[_Request] = []

    def for_point(self, element: Element, at: Pair) -> None:
        here = at.value
        for name in element.name.split(" = "):
            symbol = symbol_of(name)
            size = WORD_SIZE + 2 if symbol.upright else POINT_SIZE
            half = half_extent(symbol, size)
            offsets = _beside(half, _DIRECTIONS, _GAPS)
            gaps = np.repeat(_GAPS, len(_DIRECTIONS))
            outward = (here - self._middle) / (abs(here - self._middle) + 1)
            costs = 0.22 * gaps - 0.25 * (offsets / abs(offsets) * outward.conjugate()).real
            # A label nearer to another point than to its own would be misread.
            others = self._dots[(abs(self._dots - here) > 0.5) & (abs(self._dots - here) < 90)]
            nearest = _gap(others[:, None] - (here + offsets), half).min(0, initial=np.inf)
            costs += 0.5 * np.maximum(gaps + 5 - nearest, 0)
            choice = np.zeros(len(offsets), int)
            self._ask(_Request(symbol, size, element, [at], choice, offsets, costs))

    def for_curve(self, element: Element, spots: Sequence[tuple[Pair, complex]]) -> None:
        """`spots` are points of the curve, the best first, each with the normal there."""
        symbol = symbol_of(element.name.split(" = ")[0])
        size = WORD_SIZE if symbol.upright else CURVE_SIZE
        half = half_extent(symbol, size)
        spots = [each for each in spots if _gap(each[0].value - self._middle, self._middle) < 30]
        if not spots:
            return
        normals = np.array([side * normal for _, normal in spots for side in (1, -1)])
        offsets = normals * (abs(normals.real) * half.real + abs(normals.imag) * half.imag + 4)
        choice = np.arange(len(offsets)) // 2
        places = np.array([at.value for at, _ in spots])[choice]
        costs = 0.03 * choice + 0.3 * (np.arange(len(offsets)) % 2)
        costs += 5 * np.maximum(_gap(places - self._middle, self._middle), 0)
        nearest = abs(self._dots[:, None] - places).min(0, initial=np.inf)
        costs += 0.1 * np.maximum(40 - nearest, 0)
        # Where another curve runs close by, the name might be taken for that one's.
        beside = (abs(self._ink[:, None] - (places + offsets)) < abs(half) + 14).sum(0)
        costs += 0.1 * (beside - beside.min())
        self._ask(_Request(symbol, size, element, [at for at, _ in spots], choice, offsets, costs))

    def for_angle(self, size: Size) -> None:
        """Just outside the angle's arc, and near its middle."""
        symbol = Symbol(size.wedge.text, upright=True)
        half, along = half_extent(symbol, WORD_SIZE), size.along
        anchors, costs = [], []
        for lean in (0.0, -0.3, 0.3):
            turn = cmath.rect(1, lean * math.radians(size.wedge.degrees))
            ray = along * turn.real + along.normal * turn.imag
            gaps = np.arange(3.0, 30.0, 4.0)
            distances = abs(_beside(half, np.array([ray.value]), size.radius + gaps))
            anchors += [size.vertex + ray * float(distance) for distance in distances]
            costs += list(0.15 * gaps + 3 * abs(lean))
        choice, offsets = np.arange(len(anchors)), np.zeros(len(anchors))
        self._ask(
            _Request(
                symbol, WORD_SIZE, size.wedge, anchors, choice, offsets, np.array(costs), size.error
            )
        )

    def _ask(self, request: _Request) -> None:
        centers, half = request.centers, half_extent(request.symbol, request.size)
        middle = centers.mean()
        near = abs(self._ink - middle) < abs(centers - middle).max() + abs(half) + _CLEARANCE
        closeness = np.maximum(1 - _gap(self._ink[near, None] - centers, half) / _CLEARANCE, 0)
        crossing = (self._weights[near, None] * closeness).sum(0)
        self._requests.append(replace(request, costs=request.costs + crossing))

    def placed(self) -> Iterator[Label]:
        """Each label in turn takes its best place, given the others', until none moves."""
        requests = self._requests
        centers = [request.centers for request in requests]
        halves = np.array([half_extent(request.symbol, request.size) for request in requests])
        picks = [int(request.costs.argmin()) for request in requests]
        places = np.array([options[pick] for options, pick in zip(centers, picks, strict=True)])
        for _ in range(4):
            before = list(picks)
            for index, request in enumerate(requests):
                others = np.arange(len(requests)) != index
                gaps = _gap(
                    places[others, None] - centers[index], halves[others, None] + halves[index]
                )
                picks[index] = int((request.costs + 3 * np.maximum(4 - gaps, 0).sum(0)).argmin())
                places[index] = centers[index][picks[index]]
            if picks == before:
                break
        for request, pick in zip(requests, picks, strict=True):
            anchor, offset = request.anchors[request.choice[pick]], complex(request.offsets[pick])
            at = Pair(anchor.x + offset.real, anchor.y + offset.imag)
            role, topics = request.element.role, frozenset(request.element.topics)
            yield Label(request.symbol, at, request.size, role, topics, request.error)
