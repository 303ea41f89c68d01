"""The kinds of nondegeneracy condition, each with its test, its statement and what it implies."""

from itertools import combinations

from geoprover.geometry.logic import Requirement
from geoprover.geometry.program import Node
from geoprover.geometry.syntax import Call, Expression, call, opposite
from geoprover.geometry.values import Line, Point

_BORDERS = {"crosses": "tangent", ">": "=", "<": "="}


def pair_key(first: Point, second: Point) -> object:
    return frozenset((first.at, second.at))


def distinct(first: Point, second: Point) -> Requirement:
    offset = first - second
    statement = call("!=", *_in_order(first, second))
    return Requirement((offset.x, offset.y), statement, pair_key(first, second))


def not_collinear(a: Point, b: Point, c: Point) -> Requirement:
    return Requirement(
        ((b - a).cross(c - a),),
        call("not", call("collinear", *_in_order(a, b, c))),
        ("not collinear", frozenset((a.at, b.at, c.at))),
        frozenset(pair_key(*pair) for pair in combinations((a, b, c), 2)),
    )


def not_parallel(first: Line, second: Line) -> Requirement:
    """In the plainest words that the lines' origins allow."""
    crossing = first.direction.cross(second.direction)
    points = {point.at: point for point in (first.along or ()) + (second.along or ())}
    if not (first.along and second.along) or len(points) < 3:
        return nonzero(crossing, call("not", call("parallel", first.expression, second.expression)))
    if len(points) == 3 and first.across == second.across:
        return not_collinear(*points.values())
    relation = "parallel" if first.across == second.across else "perpendicular"
    # From the points, not the directions, since the words also say that the points differ.
    one, other = (line.along[1] - line.along[0] for line in (first, second) if line.along)
    crossing = one.cross(other) if relation == "parallel" else one.dot(other)
    pairs = frozenset((pair_key(*first.along), pair_key(*second.along)))
    statement = call("not", call(relation, _line(*first.along), _line(*second.along)))
    return Requirement((crossing,), statement, (relation, pairs), pairs)


def nonzero(node: Node, statement: Expression) -> Requirement:
    return Requirement((node,), statement, node)


def positive(node: Node, statement: Expression) -> Requirement:
    return Requirement((node,), statement, ("positive", node), frozenset((node,)), positive=True)


def as_touching(crossing: Expression) -> Expression:
    """What holds where a step that must have two solutions has one."""
    if isinstance(crossing, Call) and crossing.function in _BORDERS:
        return Call(_BORDERS[crossing.function], crossing.arguments)
    return opposite(crossing)


def _in_order(*points: Point) -> list[Expression]:
    """As they were constructed."""
    return [p.expression for p in sorted(points, key=lambda p: max(p.at.x.index, p.at.y.index))]


def _line(first: Point, second: Point) -> Call:
    return call("line", first.expression, second.expression)
