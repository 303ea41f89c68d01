"""Words that make lines."""

from dataclasses import replace

from geoprover.errors import InputError
from geoprover.geometry.angles import fraction_of, in_degrees, turn_by, unit_turn_by
from geoprover.geometry.program import Node
from geoprover.geometry.requirements import distinct, not_collinear
from geoprover.geometry.space import Space
from geoprover.geometry.syntax import Expression, call, spell
from geoprover.geometry.values import Circle, Line, Point, Quantity, Vector
from geoprover.geometry.vocabulary.word import word


@word("line", "{joined}")
def line(space: Space, A: Point, B: Point) -> Line:
    """The line through A and B."""
    joined = _from_to(space, A, B)
    # A line that the points were constructed on has simpler formulas than their difference.
    for known in space.scope.lines if A.at != B.at else ():
        if {A.at, B.at} <= {point.at for point in known.through}:
            return replace(
                joined, base=known.base, direction=known.direction, through=[*known.through]
            )
    return joined


def _from_to(space: Space, A: Point, B: Point) -> Line:
    space.require(distinct(A, B))
    expression = call("line", A.expression, B.expression)
    return Line(A.at, B - A, [A, B], along=(A, B), expression=expression)


def require_whole_lines(name: str, *lines: Line) -> None:
    """For words that a reader would expect to heed the ends."""
    for each in lines:
        if each.ends:
            raise InputError(
                f"{name} takes whole lines, and {spell(each.expression)} has an end: "
                "write line(...), and state the ends with on(...) or between(...)"
            )


@word("segment", "segment {joined}")
def segment(space: Space, A: Point, B: Point) -> Line:
    """The segment AB. `on` and `intersection` heed its ends; for a direction it is the line."""
    return replace(_from_to(space, A, B), ends=(A, B))


@word("ray", "ray {joined}")
def ray(space: Space, A: Point, B: Point) -> Line:
    """The ray from A through B. `on` and `intersection` heed its end."""
    return replace(_from_to(space, A, B), ends=(A,))


@word("parallel_through", "the parallel to {1} through {0}")
def parallel_through(space: Space, P: Point, m: Line) -> Line:
    """The line through P parallel to m."""
    return Line(P.at, m.direction, [P], along=m.along, across=m.across)


@word("perpendicular_through", "the perpendicular to {1} through {0}")
def perpendicular_through(space: Space, P: Point, m: Line) -> Line:
    """The line through P perpendicular to m."""
    expression = call("perpendicular_through", P.expression, m.expression)
    return Line(P.at, m.direction.normal, [P], (), m.along, not m.across, expression)


@word("perpendicular_bisector", "the perpendicular bisector of {joined}")
def perpendicular_bisector(space: Space, A: Point, B: Point) -> Line:
    """The line of the points as far from A as from B."""
    space.require(distinct(A, B))
    expression = call("perpendicular_bisector", A.expression, B.expression)
    return Line((A.at + B.at) / 2, (B - A).normal, [], (), (A, B), True, expression)


@word("bisector", "the bisector of ∠{joined}")
def bisector(space: Space, A: Point, B: Point, C: Point) -> Line:
    """The internal bisector of the angle at B."""
    first, second = A - B, C - B
    # Both arms scaled to one length, with a single square root.
    first, second = first * space.length(first.norm * second.norm), second * first.norm
    proper = not_collinear(A, B, C)
    if space.always_zero(*proper.parts):
        space.require(distinct(A, B), distinct(C, B))
        return Line(B.at, first + second + (first - second).normal, [B])
    space.require(proper)
    return Line(B.at, first + second, [B])


@word("external_bisector", "the external bisector of ∠{joined}")
def external_bisector(space: Space, A: Point, B: Point, C: Point) -> Line:
    """The external bisector of the angle at B."""
    return Line(B.at, bisector(space, A, B, C).direction.normal, [B])


@word("trisector", "the trisector of ∠{joined} nearer to {0}")
def trisector(space: Space, A: Point, B: Point, C: Point) -> Line:
    """The inner trisector of the angle at B that is nearer to BA."""
    space.require(not_collinear(A, B, C))
    # The angle's two trisectors share one third, whichever is named first.
    start, end = space.remember(("arms", B.at, frozenset((A.at, C.at))), lambda: (A, C))
    third = fraction_of(space, (start - B).angle_to(end - B), 3)
    return Line(B.at, (A - B).times(third if start.at == A.at else third.conjugate), [B])


@word("tangent_through", "a tangent to {1} through {0}")
def tangent_through(space: Space, P: Point, c: Circle) -> Line:
    """The tangent at P if P is on c; otherwise either tangent from P."""
    power, inward = c.equation(P.at), c.center - P
    outside = call(">", call("power", P.expression, c.expression), 0)
    on_circle = any(point.at == P.at for point in c.through)
    root = space.program.zero if on_circle else space.either_root(power * c.radius_squared, outside)
    if root is space.program.zero:
        return Line(P.at, inward.normal, [P], along=(c.center, P), across=True)
    return Line(P.at, inward.times(Vector(power, root)), [P])


@word("polar", "the polar of {0} in {1}")
def polar(space: Space, P: Point, c: Circle) -> Line:
    """The polar line of P with respect to c."""
    space.require(distinct(P, c.center))
    outward = P - c.center
    base = c.center.at + outward * (c.radius_squared / outward.norm)
    return Line(base, outward.normal, along=(c.center, P), across=True)


@word("radical_axis", "the radical axis of {0} and {1}")
def radical_axis(space: Space, c: Circle, d: Circle) -> Line:
    """The line of the points with equal powers to both circles."""
    space.require(distinct(c.center, d.center))
    offset = d.center - c.center
    share = (offset.norm + c.radius_squared - d.radius_squared) / (offset.norm * 2)
    return Line(
        c.center.at + offset * share, offset.normal, along=(c.center, d.center), across=True
    )


@word("common_tangent", "an outer common tangent of {0} and {1}")
def common_tangent(space: Space, c: Circle, d: Circle) -> Line:
    """Either of the common tangents that have both circles on one side."""
    return _common_tangent(
        space,
        c,
        d,
        c.radius - d.radius,
        call("abs", call("+", _radius(c), call("neg", _radius(d)))),
    )


@word("inner_common_tangent", "an inner common tangent of {0} and {1}")
def inner_common_tangent(space: Space, c: Circle, d: Circle) -> Line:
    """Either of the common tangents that pass between the circles."""
    return _common_tangent(space, c, d, c.radius + d.radius, call("+", _radius(c), _radius(d)))


def _radius(c: Circle) -> Expression:
    return call("radius", c.expression)


def _common_tangent(space: Space, c: Circle, d: Circle, reach: Node, least: Expression) -> Line:
    """The tangent to c whose unit normal n has n · (from c's centre to d's) = reach."""
    space.require(distinct(c.center, d.center))
    offset = d.center - c.center
    apart = call(">", call("dist", c.center.expression, d.center.expression), least)
    root = space.either_root(offset.norm - reach * reach, apart)
    normal = offset.times(Vector(reach, root))
    return Line(c.center.at + normal * (c.radius / offset.norm), normal.normal)


@word("rotate", "{0} turned about {1} by {2:angle}")
def rotate_line(space: Space, m: Line, P: Point, degrees: Quantity) -> Line:
    """The line m turned counter-clockwise about P."""
    require_whole_lines("rotate", m)
    angle = in_degrees(degrees)
    if any(point.at == P.at for point in m.through) or space.always_zero(m.equation(P.at)):
        return Line(P.at, m.direction.times(turn_by(space, angle, modulo=180)), [P])
    turn = unit_turn_by(space, angle)
    return Line(P.at + (m.base - P.at).times(turn), m.direction.times(turn))


@word("reflect", "the reflection of {0} in {1}")
def reflect_line(space: Space, m: Line, n: Line) -> Line:
    """The mirror image of the line m in the line n."""
    require_whole_lines("reflect", m)
    direction = n.direction.times(m.direction.angle_to(n.direction))
    return Line(n.foot(m.base) * 2 - m.base, direction)
