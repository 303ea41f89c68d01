"""A few constructions that only the picture needs."""

from collections.abc import Sequence
from itertools import combinations, islice

from geoprover.geometry.program import Node, Op
from geoprover.geometry.values import Circle, Line, Point, Vector
from geoprover.report.figures.scene import Scene

_TRIPLES_TRIED = 20


def length(vector: Vector) -> Node:
    return vector.x.program.unary(Op.LENGTH, vector.norm)


def join(first: Point, second: Point) -> Line:
    return Line(first.at, second - first, [first, second], along=(first, second))


def nearest_on_segment(at: Vector, start: Vector, end: Vector) -> Vector:
    share = (at - start).dot(end - start) / (end - start).norm
    return start + (end - start) * ((abs(share) - abs(share - 1) + 1) / 2)


def line_through(scene: Scene, points: Sequence[Point]) -> tuple[Point, Point] | None:
    """The first two of the points that differ."""
    return next(((points[0], p) for p in points if not scene.is_zero((p - points[0]).norm)), None)


def circle_through(scene: Scene, points: Sequence[Point]) -> Circle | None:
    """The circle through the first three of the points that are not collinear."""
    for a, b, c in islice(combinations(points, 3), _TRIPLES_TRIED):
        u, v = b - a, c - a
        if not scene.is_zero(u.cross(v)):
            offset = (v * u.norm - u * v.norm).normal / (v.cross(u) * 2)
            return Circle(Point(a.at + offset), length(offset), offset.norm, a.at, [a, b, c])
    return None


def contact(scene: Scene, first: Circle, second: Circle) -> Vector | None:
    """Where two circles touch, if they do."""
    offset = second.center - first.center
    if scene.is_zero(offset.norm):
        return None
    share = (offset.norm + first.radius_squared - second.radius_squared) / (offset.norm * 2)
    return first.center.at + offset * share
