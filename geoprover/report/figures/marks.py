"""Ticks, arrows, squares and arcs. A mark is drawn only if it is true of the figure."""

import cmath
import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Generic, TypeVar

import numpy as np

from geoprover.report.figures.drawing import Ink, Path
from geoprover.report.figures.scene import (
    Corner,
    Dot,
    Element,
    EqualAngles,
    EqualLengths,
    Parallels,
    RightAngle,
    Role,
    Scene,
    Straight,
    Wedge,
)
from geoprover.report.figures.tape import Pair
from geoprover.report.figures.view import View

_SAME = 1e-5
_SQUARE = 9.0
_STYLES = 3
_CROWDED = 16  # From this many points on, only the theorem's statements are marked.
_SPOTS = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)

Member = TypeVar("Member")


@dataclass(frozen=True)
class _Angle:
    """On the page, with arms of unit length. A `reversed` second arm needs a stub drawn."""

    vertex: Pair
    first: Pair
    second: Pair
    reversed: bool = False

    @property
    def size(self) -> float:
        return abs(cmath.phase(self.second.value * self.first.value.conjugate()))

    @property
    def key(self) -> Hashable:
        return _spot(self.vertex), frozenset(_spot(arm * 100) for arm in (self.first, self.second))


@dataclass
class _Group(Generic[Member]):
    """Things that are all equal, each with the element that speaks of it most prominently."""

    members: dict[Hashable, tuple[Member, Element]]

    @property
    def role(self) -> Role:
        return max(element.role for _, element in self.members.values())


def _spot(at: Pair) -> Hashable:
    return round(at.x.value + 0.0123, 1), round(at.y.value + 0.0123, 1)


def _groups(
    equalities: Sequence[tuple[Sequence[Member], Element]], key: Callable[[Member], Hashable]
) -> list[_Group[Member]]:
    """Join the equalities that share a member, and keep as many as there are styles of mark."""
    groups: list[_Group[Member]] = []
    for members, element in sorted(equalities, key=lambda each: each[1].role):
        new = {key(member): (member, element) for member in members}
        joined = [group for group in groups if group.members.keys() & new.keys()]
        groups = [group for group in groups if not any(group is each for each in joined)]
        groups.append(_Group({k: v for g in joined for k, v in g.members.items()} | new))
    stated = [group for group in groups if group.role > Role.HELPER]
    # Marking only some of a construction's like steps would suggest a difference between them.
    return groups if len(groups) <= _STYLES else stated[-_STYLES:]


class Marks:
    """`sizes` collects each stated size of an angle, with where its label belongs."""

    def __init__(self, view: View, scene: Scene, ends: dict[Straight, tuple[Pair, Pair]]) -> None:
        self._view, self._scene, self._ends = view, scene, ends
        dots = [view.point(dot.at).value for dot in scene.all(Dot)]
        self._dots = np.array([dot for dot in dots if cmath.isfinite(dot)], complex)
        self._least = Role.GIVEN if len(dots) >= _CROWDED else Role.HELPER
        self._taken: list[complex] = []
        self._squares: set[Hashable] = set()
        self._arcs: list[tuple[_Angle, float, float]] = []
        self.sizes: list[tuple[Wedge, Pair, Pair, float]] = []

    def all(self) -> Iterator[Path]:
        for mark in sorted(self._scene.all(RightAngle, self._least), key=lambda m: -m.role):
            yield from self._right_angle(mark)
        yield from self._equal_angles()
        for wedge in self._scene.all(Wedge):
            yield from self._wedge(wedge)
        yield from self._equal_lengths()
        yield from self._parallels()

    @staticmethod
    def _path(element: Element, commands: str, points: Sequence[Pair], ink: Ink = Ink.MARK) -> Path:
        role, topics = max(element.role, Role.GIVEN), frozenset(element.topics)
        return Path(commands, tuple(points), ink=ink, role=role, topics=topics)

    def _right_angle(self, mark: RightAngle) -> Iterator[Path]:
        if not all(side in self._ends for side in mark.sides):
            return
        vertex = self._view.point(mark.vertex)
        arms = [[end - vertex for end in self._ends[side]] for side in mark.sides]
        quadrants = [
            (u, v) for u in arms[0] for v in arms[1] if min(abs(u.value), abs(v.value)) > _SQUARE
        ]
        if quadrants:
            u, v = max(quadrants, key=lambda pair: self._room(vertex.value, *pair))
            yield from self._square(mark, _Angle(vertex, u.unit, v.unit))

    def _room(self, vertex: complex, u: Pair, v: Pair) -> float:
        """How well a square fits between two arms: no line through it, and the arms long."""
        a, b = u.value / abs(u.value), v.value / abs(v.value)
        middle = vertex + (a + b) * _SQUARE / 2
        crossed = any(
            _distance(middle, start.value, end.value) < _SQUARE * 0.45
            for start, end in self._ends.values()
        )
        return float(abs(u.value) + abs(v.value) - 1e4 * crossed)

    def _square(self, element: Element, angle: _Angle) -> Iterator[Path]:
        if not abs(angle.size - math.pi / 2) < _SAME:
            return
        key = (
            _spot(angle.vertex),
            round(math.degrees(cmath.phase(angle.first.value**4)) + 0.37) % 360,
        )
        if key not in self._squares:
            self._squares.add(key)
            vertex, u, v = angle.vertex, angle.first * _SQUARE, angle.second * _SQUARE
            yield self._path(element, "MLL", (vertex + u, vertex + u + v, vertex + v))

    def _angle(self, corner: Corner) -> _Angle | None:
        view = self._view
        vertex = view.point(corner.vertex)
        angle = _Angle(vertex, view.vector(corner.first).unit, view.vector(corner.second).unit)
        return (
            angle if _SAME < angle.size < math.pi - _SAME and cmath.isfinite(vertex.value) else None
        )

    def _drawn_length(self, vertex: Pair, arm: Pair) -> bool:
        probe = vertex.value + arm.value * 12
        return any(
            straight.role and _distance(probe, start.value, end.value) < 0.01
            for straight, (start, end) in self._ends.items()
        )

    def _sized(self, corner: Corner, size: float) -> _Angle | None:
        """The angle at this corner that has the size, with as many drawn arms as can be."""
        angle = self._angle(corner)
        if angle is None or not corner.directed:
            return angle if angle and abs(angle.size - size) < _SAME else None
        u, v = angle.first, angle.second
        options = [_Angle(angle.vertex, u * i, v * j) for i in (1, -1) for j in (1, -1)]
        options += [_Angle(each.vertex, each.second, each.first) for each in options]
        fitting = [
            replace(each, reversed=not self._drawn_length(each.vertex, each.second))
            for each in options
            if abs(each.size - size) < _SAME and self._drawn_length(each.vertex, each.first)
        ]
        return min(fitting, key=lambda each: each.reversed, default=None)

    def _alike(self, corners: Sequence[Corner]) -> list[_Angle]:
        """The corners as angles of one size, or nothing if they are not equal."""
        first = self._angle(corners[0])
        options = []
        for size in sorted((first.size, math.pi - first.size)) if first else ():
            angles = [angle for corner in corners if (angle := self._sized(corner, size))]
            if len(angles) == len(corners):
                options.append(angles)
        return min(options, key=lambda angles: sum(each.reversed for each in angles), default=[])

    def _equal_angles(self) -> Iterator[Path]:
        equalities = []
        for mark in self._scene.all(EqualAngles, self._least):
            if angles := self._alike(mark.corners):
                equalities.append((angles, mark))
            else:
                for corner in mark.corners:
                    yield from self._wedge(Wedge(corner, role=mark.role, topics=mark.topics))
        for count, group in enumerate(_groups(equalities, lambda angle: angle.key), 1):
            for angle, element in group.members.values():
                radius = self._radius(angle, 3.2 * (count - 1))
                arc = self._arc(angle)
                points = [angle.vertex + p * (radius + 3.2 * i) for i in range(count) for p in arc]
                yield self._path(element, ("M" + "Q" * (len(arc) - 1)) * count, points)
                yield from self._stub(element, angle, radius)

    def _stub(self, element: Element, angle: _Angle, radius: float) -> Iterator[Path]:
        if angle.reversed:
            stub = self._path(
                element, "ML", (angle.vertex, angle.vertex + angle.second * (radius + 18))
            )
            yield replace(stub, ink=Ink.LINE, role=Role.HELPER)

    def _wedge(self, wedge: Wedge) -> Iterator[Path]:
        angle = self._angle(wedge.corner)
        stated = wedge.degrees and self._sized(wedge.corner, math.radians(wedge.degrees))
        angle = stated or angle
        if angle is None:
            return
        if wedge.degrees == 90 and stated:
            yield from self._square(wedge, angle)
            return
        if any(angle.key == other.key for other, _, _ in self._arcs) and not stated:
            return
        radius = self._radius(angle, 0)
        points = [angle.vertex + p * radius for p in self._arc(angle)]
        curve = "Q" * (len(points) - 1)
        yield self._path(wedge, "ML" + curve, [angle.vertex, *points], Ink.FILL)
        if stated:
            yield self._path(wedge, "M" + curve, points)
            yield from self._stub(wedge, angle, radius)
            self.sizes.append((wedge, angle.vertex, (angle.first + angle.second).unit, radius))

    def _radius(self, angle: _Angle, depth: float) -> float:
        """Wider for a narrow angle, and clear of the arcs beside it at the same vertex."""
        radius = float(np.clip(14 / angle.size**0.8, 16, 42))
        middle = angle.first.value + angle.second.value
        for other, inner, outer in sorted(self._arcs, key=lambda arc: arc[1]):
            if abs(other.vertex.value - angle.vertex.value) < 1:
                apart = abs(cmath.phase((other.first.value + other.second.value) / middle))
                touches = apart < (angle.size + other.size) / 2 + _SAME
                if touches and inner - 4 < radius + depth and radius < outer + 4:
                    radius = inner + 4.5 if apart > angle.size - _SAME else outer + 6
        self._arcs.append((angle, radius, radius + depth))
        return radius

    @staticmethod
    def _arc(angle: _Angle) -> list[Pair]:
        """A unit arc as parabolas: its start, then each piece's control point and end."""
        rays = [angle.first, angle.second]
        for _ in range(2):
            halves = [(a + b).unit for a, b in pairwise(rays)]
            rays = [ray for pair in zip(rays, halves, strict=False) for ray in pair] + rays[-1:]
        stretch = rays[0].dot(rays[1]) + 1
        pieces = (((a + b) / stretch, b) for a, b in pairwise(rays))
        return [rays[0], *(point for piece in pieces for point in piece)]

    def _free_spot(self, start: Pair, end: Pair) -> Pair:
        """Near the middle of a segment, and away from points, crossing lines and other marks."""
        a, b = start.value, end.value
        others = [
            (p.value, q.value)
            for straight, (p, q) in self._ends.items()
            if straight.role and abs(((q.value - p.value) / (b - a)).imag) > _SAME
        ]

        def room(share: float) -> float:
            spot = a + (b - a) * share
            near = min((abs(spot - other) for other in (*self._dots, *self._taken)), default=16)
            return float(min(near, 16, *(1.6 * _distance(spot, *other) for other in others)))

        share = 0.5 if room(0.5) == 16 else max(_SPOTS, key=room)
        self._taken.append(a + (b - a) * share)
        return start + (end - start) * share

    def _equal_lengths(self) -> Iterator[Path]:
        equalities = []
        for mark in self._scene.all(EqualLengths, self._least):
            segments = [(self._view.point(a), self._view.point(b)) for a, b in mark.segments]
            lengths = [abs(a.value - b.value) for a, b in segments]
            if not (lengths[0] > 18 and abs(lengths[0] - lengths[1]) < _SAME):
                continue
            if mark.role > Role.HELPER or not any(self._is_divided(*each) for each in segments):
                equalities.append((segments, mark))
        groups = _groups(equalities, lambda segment: frozenset(map(_spot, segment)))
        for count, group in enumerate(groups, 1):
            for (start, end), element in group.members.values():
                spot, along = self._free_spot(start, end), (end - start).unit
                middles = [spot + along * (3.6 * (i - (count - 1) / 2)) for i in range(count)]
                points = [each + along.normal * side for each in middles for side in (-5, 5)]
                yield self._path(element, "ML" * count, points)

    def _is_divided(self, start: Pair, end: Pair) -> bool:
        """A tick between two of a segment's points would seem to belong to that part alone."""
        shares = (self._dots - start.value) / (end.value - start.value)
        return bool(((abs(shares.imag) < _SAME) & (abs(shares.real - 0.5) < 0.5 - _SAME)).any())

    def _parallels(self) -> Iterator[Path]:
        equalities = []
        for mark in self._scene.all(Parallels, self._least):
            sides = [self._ends[side] for side in mark.sides if side in self._ends]
            turns = [(end - start).unit.value for start, end in sides]
            if len(sides) == 2 and abs((turns[0] / turns[1]).imag) < _SAME:
                equalities.append((sides, mark))
        groups = _groups(equalities, lambda side: frozenset(map(_spot, side)))
        for count, group in enumerate(groups, 1):
            for (start, end), element in group.members.values():
                if ((end.value - start.value) * (1 + 0.01j)).real < 0:
                    start, end = end, start
                spot, along = self._free_spot(start, end), (end - start).unit
                tips = [spot + along * (5.0 * i + 2) for i in range(count)]
                wings = along * -6 + along.normal * 4, along * -6 - along.normal * 4
                points = [point for tip in tips for point in (tip + wings[0], tip, tip + wings[1])]
                yield self._path(element, "MLL" * count, points)


def _distance(point: complex, start: complex, end: complex) -> float:
    share = min(max(((point - start) / (end - start)).real, 0), 1)
    return abs(start + (end - start) * share - point)
