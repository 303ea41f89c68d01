"""Words that make circles."""

from dataclasses import replace

from geoprover.geometry.angles import in_degrees, turn_by
from geoprover.geometry.logic import And, Positive
from geoprover.geometry.program import Node
from geoprover.geometry.requirements import distinct, nonzero, not_collinear, positive
from geoprover.geometry.space import Space
from geoprover.geometry.syntax import Call, Expression, call
from geoprover.geometry.values import Circle, Point, Quantity, Vector
from geoprover.geometry.vocabulary.arithmetic import number, require_nonzero
from geoprover.geometry.vocabulary.lines import line
from geoprover.geometry.vocabulary.points import circumcenter, excenter, incenter
from geoprover.geometry.vocabulary.word import word


def _through(space: Space, center: Point, *points: Point) -> Circle:
    squared = (points[0] - center).norm
    return Circle(center, space.length(squared), squared, points[0].at, list(points))


def _with_radius(space: Space, center: Point, radius: Node, squared: Node) -> Circle:
    return Circle(center, radius, squared, center.at + Vector(radius, space.program.zero))


def _as_center(space: Space) -> None:
    """Points made from here on are described as the centre of the circle being made."""
    space.subject = call("center", space.subject)


@word("circle", "the circle with centre {0} through {1}")
def circle_through(space: Space, P: Point, A: Point) -> Circle:
    """The circle with centre P through A."""
    space.require(distinct(P, A))
    return _through(space, P, A)


@word("circle", "the circle with centre {0} and radius {1}")
def circle_with_radius(space: Space, P: Point, r: Quantity) -> Circle:
    """The circle with centre P and radius r."""
    space.same_degree(r.degree, 1)
    radius = number(r)
    if r.square is None:
        space.require(positive(radius, call(">", r.expression, 0)))
        return _with_radius(space, P, radius, radius * radius)
    require_nonzero(space, r)
    return _with_radius(space, P, radius, r.square)


@word("circle", "the circle {joined}")
def circumcircle(space: Space, A: Point, B: Point, C: Point) -> Circle:
    """The circle through A, B and C."""
    _as_center(space)
    return _through(space, circumcenter(space, A, B, C), A, B, C)


@word("diameter_circle", "the circle with diameter {joined}")
def diameter_circle(space: Space, A: Point, B: Point) -> Circle:
    """The circle with diameter AB."""
    space.require(distinct(A, B))
    _as_center(space)
    return _through(space, space.point((A.at + B.at) / 2), A, B)


@word("incircle", "the incircle of {joined}")
def incircle(space: Space, A: Point, B: Point, C: Point) -> Circle:
    """The inscribed circle."""
    _as_center(space)
    return _touching_side(space, incenter(space, A, B, C), A, B)


@word("excircle", "the excircle of {joined} opposite {0}")
def excircle(space: Space, A: Point, B: Point, C: Point) -> Circle:
    """The escribed circle opposite A."""
    _as_center(space)
    return _touching_side(space, excenter(space, A, B, C), A, B)


def _touching_side(space: Space, center: Point, A: Point, B: Point) -> Circle:
    side = line(space, A, B)
    height, norm = side.equation(center.at), side.direction.norm
    radius = abs(height) / space.length(norm)
    return Circle(center, radius, height * height / norm, side.foot(center.at))


@word("angle_circle", "the circle from which {0}, {1} are seen at {2:angle}")
def angle_circle(space: Space, A: Point, B: Point, degrees: Quantity) -> Circle:
    """The circle of the points X for which directed_angle(A, X, B) is the given angle."""
    turn = turn_by(space, in_degrees(degrees), modulo=180)
    space.require(distinct(A, B), nonzero(turn.y, _not_straight(degrees)))
    _as_center(space)
    center = (A.at + B.at) / 2 + (B - A).normal * (turn.x / (turn.y * 2))
    return _through(space, space.point(center), A, B)


def _not_straight(degrees: Quantity) -> Expression:
    if isinstance(degrees.expression, Call) and degrees.expression.function == "directed_angle":
        return call("!=", degrees.expression, 0)
    doubled = call("*", 2, degrees.expression)
    return call("!=", call("cos", doubled), 1)


@word("corner_circle", "the circle in the angle {0}, {1}, {2} that touches {3} from within")
def corner_circle(space: Space, A: Point, B: Point, C: Point, c: Circle) -> Circle:
    """A circle inside the angle at B that touches both arms, and touches c from within.

    Its centre is B + t·w on the bisector and its radius t·k, with |B + t·w − O| = R − t·k.
    """
    space.require(not_collinear(A, B, C))
    first, second = ((arm - B) / space.length((arm - B).norm) for arm in (A, C))
    bisecting, slope, outward = first + second, abs(first.cross(second)), B - c.center
    leading = bisecting.norm - slope * slope
    middle = bisecting.dot(outward) + c.radius * slope
    arms = [call("line", B.expression, arm.expression) for arm in (A, C)]
    crossing = call("and", *(call("crosses", arm, c.expression) for arm in arms))
    root = space.either_root(middle * middle - leading * c.equation(B.at), crossing)
    step = (root - middle) / leading
    radius = step * slope
    exists = call("tangent", space.subject, c.expression)
    space.presuppose(And((Positive(step), Positive(c.radius - radius))), exists)
    _as_center(space)
    circle = _with_radius(space, space.point(B.at + bisecting * step), radius, radius * radius)
    return replace(circle, rim=B.at + first * (first.dot(bisecting) * step))
