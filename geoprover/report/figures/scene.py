"""What a figure shows, in the construction's own arithmetic and so for all positions at once."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import combinations
from typing import TypeVar, cast

from geoprover.geometry.figure import Figure
from geoprover.geometry.program import Node, Undefined
from geoprover.geometry.syntax import Expression
from geoprover.geometry.values import Circle, Line, Vector


class Role(IntEnum):
    HIDDEN = 0  # shown only while a reader points at a sentence about it
    HELPER = 1
    GIVEN = 2
    GOAL = 3


@dataclass(eq=False, kw_only=True)
class Element:
    """`topics` name the sentences of a report that speak of it, and `word` the one that made it."""

    role: Role
    name: str = ""
    word: str = ""
    topics: set[str] = field(default_factory=set)


@dataclass(eq=False)
class Dot(Element):
    at: Vector
    movable: bool = False


@dataclass(eq=False)
class Straight(Element):
    """As much of a line as covers its `stops`. If `joins`, the first two of them define it.

    It reaches the `spare` stop only if it has no two others.
    """

    line: Line
    stops: list[Vector]
    joins: bool = False
    overhangs: bool = False
    spare: Vector | None = None


@dataclass(eq=False)
class Round(Element):
    center: Vector
    radius: Node


@dataclass(frozen=True)
class Corner:
    """The angle between two arms, given as vectors. If `directed`, either may be reversed."""

    vertex: Vector
    first: Vector
    second: Vector
    directed: bool = False


@dataclass(eq=False)
class RightAngle(Element):
    vertex: Vector
    sides: tuple[Straight, Straight]


@dataclass(eq=False)
class Parallels(Element):
    sides: tuple[Straight, Straight]


@dataclass(eq=False)
class EqualLengths(Element):
    segments: tuple[tuple[Vector, Vector], ...]


@dataclass(eq=False)
class EqualAngles(Element):
    corners: tuple[Corner, ...]


@dataclass(eq=False)
class Wedge(Element):
    """An angle that is spoken of. `degrees` is its size, where that is stated."""

    corner: Corner
    degrees: float = 0

    @property
    def text(self) -> str:
        return f"{self.degrees:.4g}°"


@dataclass(eq=False)
class Region(Element):
    vertices: tuple[Vector, ...]


Kind = TypeVar("Kind", bound=Element)


class Scene:
    """Collects elements, each once. `sample` is one figure, to tell what is degenerate in all."""

    def __init__(self, sample: Figure) -> None:
        self.sample = sample
        self.free: list[Vector] = []
        self.corners: dict[Expression, Corner] = {}
        # Whether the theorem speaks of orientation, so that its figure may not be mirrored.
        self.oriented = False
        # Elements added from now on belong to this topic and word, and have at most this role.
        self.topic = self.word = ""
        self.ceiling = Role.GOAL
        self._elements: dict[object, Element] = {}

    def all(self, kind: type[Kind], least: Role = Role.HELPER) -> list[Kind]:
        return [e for e in self._elements.values() if isinstance(e, kind) and e.role >= least]

    def add(self, element: Kind, key: Hashable = None) -> Kind:
        role = element.role = min(element.role, self.ceiling)
        element.word = self.word
        known = self._elements.setdefault((type(element), key or element), element)
        known.role = max(known.role, role)
        known.topics.add(self.topic)
        return cast(Kind, known)

    def dot(self, at: Vector, role: Role = Role.GIVEN) -> Dot:
        return self.add(Dot(at, role=role), at)

    def segment(self, start: Vector, end: Vector, role: Role = Role.GIVEN) -> Straight:
        """A goal's part of a line is an element of its own, drawn over the rest."""
        straight = Straight(Line(start, end - start), [start, end], joins=True, role=role)
        return self.add(straight, (frozenset((start, end)), min(role, self.ceiling) is Role.GOAL))

    def joins(self) -> set[frozenset[Vector]]:
        """The pairs of points that a solid line joins."""
        straights = self.all(Straight, Role.GIVEN)
        return {frozenset(pair) for each in straights for pair in combinations(each.stops, 2)}

    def polygon(self, vertices: Iterable[Vector], role: Role = Role.GIVEN) -> None:
        listed = list(vertices)
        for start, end in zip(listed, listed[1:] + listed[:1], strict=True):
            self.segment(start, end, role)

    def straight(self, line: Line, role: Role = Role.GIVEN, *reach: Vector) -> Straight:
        if line.along and not line.across and line.along[0].at == line.base:
            straight = self.segment(line.base, line.along[1].at, role)
        else:
            key = (line.base, line.direction)
            given = self.add(Straight(line, [], role=min(role, Role.GIVEN)), key)
            straight = given
            if min(role, self.ceiling) is Role.GOAL:
                # It shares the stops, so the whole line takes the goal's colour.
                straight = self.add(Straight(line, given.stops, role=role), (key, role))
                straight.overhangs = given.overhangs
        self.extend(straight, *reach)
        return straight

    def extend(self, straight: Straight, *stops: Vector) -> None:
        if self.ceiling or not straight.role:
            straight.stops.extend(stop for stop in stops if stop not in straight.stops)

    def circle(self, circle: Circle, role: Role = Role.GIVEN) -> Round:
        return self.round(circle.center.at, circle.radius, role)

    def round(self, center: Vector, radius: Node, role: Role) -> Round:
        return self.add(Round(center, radius, role=role), (center, radius))

    def curve(self, curve: Line | Circle, role: Role = Role.GIVEN, *reach: Vector) -> Element:
        if isinstance(curve, Circle):
            return self.circle(curve, role)
        return self.straight(curve, role, *reach)

    def is_zero(self, node: Node) -> bool:
        """Whether it is zero, or has no value, in the sample."""
        try:
            return not self.sample.likely_sign(node)
        except Undefined:
            return True

    def crossing(self, first: Line, second: Line) -> Vector | None:
        turn = first.direction.cross(second.direction)
        if self.is_zero(turn):
            return None
        shared = {point.at for point in first.through}
        named = next((point.at for point in second.through if point.at in shared), None)
        return named or first.base + first.direction * (second.equation(first.base) / turn)
