"""Words that measure a figure."""

from fractions import Fraction
from functools import reduce
from itertools import pairwise

from geoprover.geometry.logic import Zero
from geoprover.geometry.program import Node
from geoprover.geometry.requirements import distinct, not_collinear, not_parallel
from geoprover.geometry.space import Space
from geoprover.geometry.values import Arc, Circle, Combination, Line, Point, Quantity, Vector
from geoprover.geometry.vocabulary.lines import require_whole_lines
from geoprover.geometry.vocabulary.word import word

LENGTH, AREA = Fraction(1), Fraction(2)


@word("dist", "|{joined}|")
def distance(space: Space, A: Point, B: Point) -> Quantity:
    """The distance between two points."""
    squared = (A - B).norm
    return Quantity(space.length(squared), LENGTH, squared, nonzero=(distinct(A, B),))


@word("dist", "the distance from {0} to {1}")
def distance_to_line(space: Space, P: Point, m: Line) -> Quantity:
    """The distance from a point to a line."""
    require_whole_lines("dist", m)
    height, norm = m.equation(P.at), m.direction.norm
    return Quantity(abs(height) / space.length(norm), LENGTH, height * height / norm)


@word("radius", "the radius of {0}")
def radius(space: Space, c: Circle) -> Quantity:
    """The radius of a circle."""
    return Quantity(c.radius, LENGTH, c.radius_squared, nonzero=())


@word("signed_area", "the signed area of {joined}")
def signed_area(space: Space, A: Point, B: Point, C: Point, *more: Point) -> Quantity:
    """The area of a polygon, positive when its vertices run counter-clockwise."""
    doubled = reduce(Node.__add__, ((p - A).cross(q - A) for p, q in pairwise((B, C, *more))))
    return Quantity(doubled / 2, AREA, nonzero=None if more else (not_collinear(A, B, C),))


@word("area", "the area of {joined}")
def area(space: Space, A: Point, B: Point, C: Point, *more: Point) -> Quantity:
    """The area of a polygon: the absolute value of its signed area."""
    signed = signed_area(space, A, B, C, *more)
    assert signed.node is not None
    return Quantity(abs(signed.node), AREA, signed.node * signed.node, nonzero=signed.nonzero)


@word("ratio", "the ratio in which {1} divides {0}, {2}")
def ratio(space: Space, A: Point, P: Point, B: Point) -> Quantity:
    """AP/PB along a line: positive when P is between A and B. It implies that P is on AB."""
    space.require(distinct(P, B))
    first, second = P - A, B - P
    value = first.dot(second) / second.norm
    provided = () if space.always_zero(first.cross(second)) else (Zero(first.cross(second)),)
    return Quantity(value, nonzero=(distinct(A, P),), provided=provided)


@word("power", "the power of {0} to {1}")
def power_of_point(space: Space, P: Point, c: Circle) -> Quantity:
    """The squared distance to the centre, less the squared radius."""
    return Quantity(c.equation(P.at), AREA)


@word("angle", "∠{joined}")
def angle(space: Space, A: Point, B: Point, C: Point) -> Quantity:
    """The ordinary angle at B, from 0 to 180."""
    space.require(distinct(A, B), distinct(B, C))

    def make() -> Arc:
        turn = (A - B).angle_to(C - B)
        return Arc(Vector(turn.x, abs(turn.y)), not_collinear(A, B, C))

    return _of_arc(space.remember(("angle", B.at, frozenset((A.at, C.at))), make))


@word("directed_angle", "∡{joined}")
def directed_angle(space: Space, A: Point, B: Point, C: Point) -> Quantity:
    """The counter-clockwise angle from line BA to line BC, modulo 180."""
    space.require(distinct(A, B), distinct(B, C))
    return _of_arc(Arc((A - B).angle_to(C - B), not_collinear(A, B, C), directed=True))


@word("directed_angle", "∡({0}, {1})")
def directed_angle_of_lines(space: Space, m: Line, n: Line) -> Quantity:
    """The counter-clockwise angle from m to n, modulo 180."""
    return _of_arc(Arc(m.direction.angle_to(n.direction), not_parallel(m, n), directed=True))


def _of_arc(arc: Arc) -> Quantity:
    return Quantity(None, linear=Combination(terms=((arc, Fraction(1)),)))
