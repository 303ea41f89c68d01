"""Squares for right angles, arcs for equal ones, and wedges for those that are spoken of."""

import cmath
import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from geoprover.report.figures.drawing import Ink, Path
from geoprover.report.figures.marks import SAME, Equal, Sheet, in_groups, mark, spot
from geoprover.report.figures.scene import Corner, Element, EqualAngles, RightAngle, Role, Wedge
from geoprover.report.figures.strokes import distance
from geoprover.report.figures.tape import Pair, Term

_SQUARE = 9.0
_ARC_SPACING = 3.2
_MOST_IN_A_CROWD = 3
_ROOM_FOR_A_DIGIT = 8.0


@dataclass(frozen=True)
class Size:
    """Where the stated size of an angle is to be written: beyond `radius`, about `along`."""

    wedge: Wedge
    vertex: Pair
    along: Pair
    radius: float
    error: Term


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
        return spot(self.vertex), frozenset(spot(arm * 100) for arm in (self.first, self.second))

    @property
    def cosine(self) -> Term:
        return self.first.dot(self.second)

    @cached_property
    def arc(self) -> list[Pair]:
        """The unit arc as parabolas: its start, then each piece's control point and end."""
        rays = [self.first, self.second]
        for _ in range(1 if self.size < 1.2 else 2):
            rays = [ray for a, b in pairwise(rays) for ray in (a, (a + b).unit)] + rays[-1:]
        stretch = rays[0].dot(rays[1]) + 1
        return [rays[0], *(point for a, b in pairwise(rays) for point in ((a + b) / stretch, b))]


class AngleMarks:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._squares: set[Hashable] = set()
        self._arcs: list[tuple[_Angle, float, float]] = []
        self.sizes: list[Size] = []

    def all(self) -> Iterator[Path]:
        scene, least = self._sheet.scene, self._sheet.least
        wedges = scene.all(Wedge)
        for wedge in sorted(wedges, key=lambda each: (each.degrees, -each.role)):
            yield from self._stated(wedge) if wedge.degrees else ()
        for element in sorted(scene.all(RightAngle, least), key=lambda each: -each.role):
            yield from self._right_angle(element)
        equalities = []
        for equality in scene.all(EqualAngles, least):
            if angles := self._alike(equality.corners):
                error = angles[0].cosine - angles[-1].cosine
                equalities.append([Equal(angle, equality, error) for angle in angles])
            else:
                role, topics = equality.role, equality.topics
                wedges += [Wedge(each, role=role, topics=topics) for each in equality.corners]
        if least > Role.HELPER and len(equalities) > _MOST_IN_A_CROWD:
            equalities = [each for each in equalities if each[0].element.role is Role.GOAL]
        for count, group in enumerate(in_groups(equalities, lambda angle: angle.key), 1):
            for each in group:
                radius = self._radius(each.member, _ARC_SPACING * (count - 1), each.element)
                yield from self._arcs_at(each.element, each.member, radius, count, each.error)
        for wedge in wedges:
            angle = self._angle(wedge.corner)
            stated = wedge.degrees and self._sized(wedge.corner, math.radians(wedge.degrees))
            if angle and not stated and all(angle.key != other.key for other, _, _ in self._arcs):
                # It gets no arc, which would say that it equals the other angles with one.
                yield self._fill(wedge, angle, self._radius(angle, 0, wedge))

    def _right_angle(self, element: RightAngle) -> Iterator[Path]:
        sheet = self._sheet
        if not all(side in sheet.ends for side in element.sides):
            return
        vertex = sheet.view.point(element.vertex)
        here = vertex.value
        first, second = (
            [end for end in sheet.ends[side] if abs(end.value - here) > _SQUARE]
            for side in element.sides
        )
        near = [line for line in sheet.lines if distance(here, *line) < 2 * _SQUARE]

        def room(ends: tuple[Pair, Pair]) -> float:
            """Best with no line through the square, and then with long arms."""
            u, v = (end.value - here for end in ends)
            middle = here + (u / abs(u) + v / abs(v)) * _SQUARE / 2
            crossings = sum(distance(middle, *line) < _SQUARE * 0.45 for line in near)
            return float(abs(u) + abs(v) - 1e4 * crossings)

        shortest = min(
            abs(p.value - q.value) for p, q in map(sheet.ends.__getitem__, element.sides)
        )
        if first and second and (shortest > 3 * _SQUARE or element.role is Role.GOAL):
            p, q = max(((p, q) for p in first for q in second), key=room)
            yield from self._square(element, _Angle(vertex, (p - vertex).unit, (q - vertex).unit))

    def _square(self, element: Element, angle: _Angle) -> Iterator[Path]:
        if not abs(angle.size - math.pi / 2) < SAME:
            return
        bearing = round(math.degrees(cmath.phase(angle.first.value**4)) + 0.37) % 360
        if (spot(angle.vertex), bearing) in self._squares:
            return
        self._squares.add((spot(angle.vertex), bearing))
        side = _SQUARE + 3 * (element.role is Role.GOAL)
        vertex, u, v = angle.vertex, angle.first * side, angle.second * side
        points = [vertex + u, vertex + u + v, vertex + v]
        yield mark(element, "MLL", points, angle.cosine)
        if element.role is Role.GOAL:
            yield mark(element, "MLLL", [vertex, *points], None, Ink.WEDGE)

    def _angle(self, corner: Corner) -> _Angle | None:
        view = self._sheet.view
        vertex = view.point(corner.vertex)
        angle = _Angle(vertex, view.vector(corner.first).unit, view.vector(corner.second).unit)
        proper = SAME < angle.size < math.pi - SAME and cmath.isfinite(vertex.value)
        return angle if proper else None

    def _is_drawn(self, vertex: Pair, arm: Pair) -> bool:
        probe = vertex.value + arm.value * 12
        return any(distance(probe, *line) < 0.01 for line in self._sheet.lines)

    def _sized(self, corner: Corner, size: float) -> _Angle | None:
        """The angle at this corner that has the size, with as many drawn arms as can be."""
        angle = self._angle(corner)
        if angle is None or not corner.directed:
            return angle if angle and abs(angle.size - size) < SAME else None
        vertex = angle.vertex
        arms = [[arm, arm * -1] for arm in (angle.first, angle.second)]
        options = [_Angle(vertex, u, v) for u in arms[0] for v in arms[1]]
        options += [_Angle(vertex, each.second, each.first) for each in options]
        fitting = [
            replace(each, reversed=not self._is_drawn(vertex, each.second))
            for each in options
            if abs(each.size - size) < SAME and self._is_drawn(vertex, each.first)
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

    def _stated(self, wedge: Wedge) -> Iterator[Path]:
        size = math.radians(wedge.degrees)
        angle = self._sized(wedge.corner, size)
        if angle and wedge.degrees == 90:
            yield from self._square(wedge, angle)
        elif angle and all(angle.key != other.key for other, _, _ in self._arcs):
            radius = self._radius(angle, _ROOM_FOR_A_DIGIT * len(wedge.text), wedge)
            error = angle.cosine - math.cos(size)
            yield from self._arcs_at(wedge, angle, radius, 1, error)
            along = (angle.first + angle.second).unit
            self.sizes.append(Size(wedge, angle.vertex, along, radius, error))

    def _arcs_at(
        self, element: Element, angle: _Angle, radius: float, count: int, error: Term
    ) -> Iterator[Path]:
        radii = [radius + _ARC_SPACING * index for index in range(count)]
        points = [angle.vertex + point * each for each in radii for point in angle.arc]
        yield mark(element, "M".ljust(len(angle.arc), "Q") * count, points, error)
        if element.role is Role.GOAL:
            yield self._fill(element, angle, radii[-1])
        if angle.reversed:
            stub = angle.vertex, angle.vertex + angle.second * (radius + 18)
            yield replace(mark(element, "ML", stub, error, Ink.LINE), role=Role.HELPER)

    @staticmethod
    def _fill(element: Element, angle: _Angle, radius: float) -> Path:
        points = [angle.vertex, *(angle.vertex + point * radius for point in angle.arc)]
        return mark(element, "ML".ljust(len(points), "Q"), points, None, Ink.WEDGE)

    def _radius(self, angle: _Angle, depth: float, element: Element) -> float:
        """Wider for a narrow angle, and clear of the marks beside it at the same vertex."""
        radius = min(max(17 / angle.size**0.8, 18), 48) + 6 * (element.role is Role.GOAL)
        middle = angle.first.value + angle.second.value
        for other, inner, outer in sorted(self._arcs, key=lambda arc: arc[1]):
            if abs(other.vertex.value - angle.vertex.value) < 1:
                apart = abs(cmath.phase((other.first.value + other.second.value) / middle))
                overlap = (angle.size + other.size) / 2 - apart
                if overlap > SAME and inner - 4 < radius + depth and radius < outer + 4:
                    radius = outer + 6
                elif abs(overlap) < SAME and abs(radius - inner) < 4:
                    radius = inner + 4.5
        self._arcs.append((angle, radius, radius + depth))
        return radius
