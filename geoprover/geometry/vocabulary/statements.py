"""Words that state something."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations

from geoprover.errors import InputError
from geoprover.geometry.angles import compare_angles
from geoprover.geometry.logic import (
    FALSE,
    TRUE,
    And,
    Formula,
    Or,
    Positive,
    Proviso,
    Requirement,
    Zero,
    negation,
    plain,
)
from geoprover.geometry.program import Node
from geoprover.geometry.requirements import distinct, not_collinear, not_parallel
from geoprover.geometry.space import Space, looks_nonzero
from geoprover.geometry.values import Circle, Curve, Line, Point, Quantity, Statement
from geoprover.geometry.vocabulary.incidence import distances_from_ends
from geoprover.geometry.vocabulary.lines import require_whole_lines
from geoprover.geometry.vocabulary.word import word

# Up to this many points, collinearity is stated for every triple and needs no condition.
_EVERY_TRIPLE = 5


def _all(*parts: Formula) -> Statement:
    return Statement(parts[0] if len(parts) == 1 else And(parts))


def _first_that_applies(
    tests: Iterable[tuple[Requirement, list[Node]]], last: Formula
) -> Statement:
    """Each test is equations that follow from the statement and, given a requirement, imply it.

    `last` is the statement where no requirement holds. Those that hold in general come first.
    """
    in_order = sorted(tests, key=lambda test: not any(map(looks_nonzero, test[0].parts)))
    for requirement, equations in reversed(in_order):
        last = And((Proviso(requirement, last), *map(Zero, equations)))
    return Statement(last)


@word("collinear", "{list} are collinear", "{list} are not collinear")
def collinear(space: Space, A: Point, B: Point, C: Point, *more: Point) -> Statement:
    """The points lie on one line."""
    points = (A, B, C, *more)
    if len(points) <= _EVERY_TRIPLE:
        return _all(*(Zero((q - p).cross(r - p)) for p, q, r in combinations(points, 3)))
    tests = ((distinct(A, p), [(p - A).cross(q - A) for q in points[1:]]) for p in points[1:])
    return _first_that_applies(tests, TRUE)


@word("concyclic", "{list} lie on a circle", "{list} do not lie on a circle")
def concyclic(space: Space, A: Point, B: Point, C: Point, D: Point, *more: Point) -> Statement:
    """The points lie on one circle, and the first four are not all on one line."""
    whole = _circle_determinant(A, B, C, D)
    tests = (
        (not_collinear(A, p, q), [whole, *(_circle_determinant(A, p, q, each) for each in more)])
        for p, q in combinations((B, C, D), 2)
    )
    return _first_that_applies(tests, FALSE)


def _circle_determinant(*points: Point) -> Node:
    """Of the rows (x² + y², x, y, 1). Differences of points would bring larger denominators."""
    minors = [
        a.cross(b) + b.cross(c) + c.cross(a) for a, b, c in combinations((p.at for p in points), 3)
    ]
    terms = [point.at.norm * minor for point, minor in zip(points, reversed(minors), strict=True)]
    return (terms[0] - terms[1]) + (terms[2] - terms[3])


@word("concurrent", "{list} meet in one point", "{list} do not meet in one point")
def concurrent(space: Space, k: Line, m: Line, n: Line, *more: Line) -> Statement:
    """The lines have a common point, which parallel lines have not."""
    require_whole_lines("concurrent", k, m, n, *more)
    others = (m, n, *more)
    crossings = [k.direction.cross(other.direction) for other in others]
    offsets = [other.equation(k.base) for other in others]
    indices = range(len(others))
    tests = (
        (
            not_parallel(k, others[i]),
            [offsets[j] * crossings[i] - offsets[i] * crossings[j] for j in indices if j != i],
        )
        for i in indices
    )
    return _first_that_applies(tests, And(tuple(map(Zero, offsets))))


@word("parallel", "{0} is parallel to {1}", "{0} is not parallel to {1}")
def parallel(space: Space, m: Line, n: Line) -> Statement:
    """The lines have one direction. They may be the same line."""
    return Statement(Zero(m.direction.cross(n.direction)))


@word("perpendicular", "{0} is perpendicular to {1}", "{0} is not perpendicular to {1}")
def perpendicular(space: Space, m: Line, n: Line) -> Statement:
    """The lines meet at a right angle."""
    return Statement(Zero(m.direction.dot(n.direction)))


_TOUCHES = ("{0} is tangent to {1}", "{0} is not tangent to {1}")


@word("tangent", *_TOUCHES)
def tangent_line(space: Space, m: Line, c: Circle) -> Statement:
    """The line touches the circle."""
    require_whole_lines("tangent", m)
    offset = m.equation(c.center.at)
    return Statement(Zero(c.radius_squared * m.direction.norm - offset * offset))


@word("tangent", *_TOUCHES)
def tangent_to_line(space: Space, c: Circle, m: Line) -> Statement:
    """The line touches the circle."""
    return tangent_line(space, m, c)


@word("tangent", *_TOUCHES)
def tangent_circles(space: Space, c: Circle, d: Circle) -> Statement:
    """Two different circles touch, from inside or outside."""
    excess = (c.center - d.center).norm - c.radius_squared - d.radius_squared
    touching = Zero(excess * excess - c.radius_squared * d.radius_squared * 4)
    return _all(Proviso(distinct(c.center, d.center), FALSE), touching)


_CROSSES = ("crosses", "{0} meets {1} in two points", "{0} does not meet {1} in two points")


@word(*_CROSSES)
def line_crosses(space: Space, m: Line, c: Circle) -> Statement:
    """The whole line and the circle have two common points."""
    offset = m.equation(c.center.at)
    return Statement(Positive(c.radius_squared * m.direction.norm - offset * offset))


@word(*_CROSSES)
def circle_crosses_line(space: Space, c: Circle, m: Line) -> Statement:
    """The circle and the whole line have two common points."""
    return line_crosses(space, m, c)


@word(*_CROSSES)
def circles_cross(space: Space, c: Circle, d: Circle) -> Statement:
    """The circles have exactly two common points."""
    excess = (c.center - d.center).norm - c.radius_squared - d.radius_squared
    return Statement(Positive(c.radius_squared * d.radius_squared * 4 - excess * excess))


@word("on", "{0} lies on {1}", "{0} does not lie on {1}")
def lies_on(space: Space, P: Point, c: Curve) -> Statement:
    """P lies on the curve. A segment or ray includes its ends."""
    inside = (negation(Positive(-distance)) for _, distance in distances_from_ends(P, c))
    return _all(Zero(c.equation(P.at)), *inside)


def _sides(a: Point, b: Point, c: Point) -> list[Node]:
    return [(a - b).norm, (b - c).norm, (c - a).norm]


def _similar(first: Sequence[Point], second: Sequence[Point], *equations: Node) -> Statement:
    provisos = (Proviso(distinct(*triangle[:2]), FALSE) for triangle in (first, second))
    return _all(*provisos, *map(Zero, equations))


_TRIANGLES = "triangles {0}, {1}, {2} and {3}, {4}, {5} are "


@word("similar", _TRIANGLES + "similar", _TRIANGLES + "not similar")
def similar(space: Space, A: Point, B: Point, C: Point, D: Point, E: Point, F: Point) -> Statement:
    """Triangles ABC and DEF are similar, with either orientation."""
    u, v = _sides(A, B, C), _sides(D, E, F)
    return _similar((A, B), (D, E), *(u[0] * v[i] - u[i] * v[0] for i in (1, 2)))


@word("directly_similar", _TRIANGLES + "directly similar")
def directly_similar(
    space: Space, A: Point, B: Point, C: Point, D: Point, E: Point, F: Point
) -> Statement:
    """Triangles ABC and DEF are similar, with the same orientation."""
    gap = (C - A).times(E - D) - (B - A).times(F - D)
    return _similar((A, B), (D, E), gap.x, gap.y)


@word("oppositely_similar", _TRIANGLES + "oppositely similar")
def oppositely_similar(
    space: Space, A: Point, B: Point, C: Point, D: Point, E: Point, F: Point
) -> Statement:
    """Triangles ABC and DEF are similar, with opposite orientations."""
    gap = (C - A).times((E - D).conjugate) - (B - A).times((F - D).conjugate)
    return _similar((A, B), (D, E), gap.x, gap.y)


@word("congruent", _TRIANGLES + "congruent", _TRIANGLES + "not congruent")
def congruent(
    space: Space, A: Point, B: Point, C: Point, D: Point, E: Point, F: Point
) -> Statement:
    """Triangles ABC and DEF are congruent, with either orientation."""
    return _all(*(Zero(u - v) for u, v in zip(_sides(A, B, C), _sides(D, E, F), strict=True)))


@word("between", "{1} lies between {0} and {2}", "{1} does not lie between {0} and {2}")
def between(space: Space, A: Point, P: Point, B: Point) -> Statement:
    """P lies on the segment AB, and is neither end."""
    first, second = P - A, B - P
    ordered = Positive(first.dot(second))
    if space.always_zero(first.cross(second)):
        return Statement(ordered)
    return _all(Zero(first.cross(second)), ordered)


@word("same_side", "{0} and {1} are on the same side of {2}")
def same_side(space: Space, P: Point, Q: Point, m: Line) -> Statement:
    """P and Q lie on one side of m, and neither on it."""
    return Statement(Positive(m.equation(P.at) * m.equation(Q.at)))


@word("opposite_sides", "{0} and {1} are on opposite sides of {2}")
def opposite_sides(space: Space, P: Point, Q: Point, m: Line) -> Statement:
    """The line m separates P from Q."""
    return Statement(Positive(-(m.equation(P.at) * m.equation(Q.at))))


@word(
    "inside",
    "{0} is inside the triangle {1}, {2}, {3}",
    "{0} is not inside the triangle {1}, {2}, {3}",
)
def inside(space: Space, P: Point, A: Point, B: Point, C: Point) -> Statement:
    """P lies in the interior of triangle ABC."""
    whole = (B - A).cross(C - A)
    return _all(*(Positive((q - p).cross(P - p) * whole) for p, q in ((A, B), (B, C), (C, A))))


@word("counter_clockwise", "{list} run counter-clockwise", "{list} do not run counter-clockwise")
def counter_clockwise(space: Space, A: Point, B: Point, C: Point) -> Statement:
    """The way from A through B to C turns left."""
    return Statement(Positive((B - A).cross(C - A)))


@word("same_orientation", _TRIANGLES + "oriented alike", _TRIANGLES + "not oriented alike")
def same_orientation(
    space: Space, A: Point, B: Point, C: Point, D: Point, E: Point, F: Point
) -> Statement:
    """Triangles ABC and DEF both run clockwise, or both counter-clockwise."""
    return Statement(Positive((B - A).cross(C - A) * (E - D).cross(F - D)))


def _compare(space: Space, x: Quantity, y: Quantity, *, equal: bool) -> Statement:
    """x = y, or x > y."""
    if x.node is None or y.node is None:
        if x.linear is None or y.linear is None:
            raise InputError("an angle can be compared only with angles or a number of degrees")
        return Statement(compare_angles(space, x.linear + y.linear * Fraction(-1), equal=equal))
    space.same_degree(x.degree, y.degree)
    # Squares order alike where neither side is negative, and often save the roots.
    difference = x.node - y.node
    if x.square and y.square and not (x.is_sum or y.is_sum):
        difference = x.square - y.square
    return Statement(Zero(difference) if equal else Positive(difference))


@word("=", "{0} = {1}", "{0} ≠ {1}")
def equal(space: Space, x: Quantity, y: Quantity) -> Statement:
    """Two quantities are equal. With a directed angle among them, modulo 180."""
    return _compare(space, x, y, equal=True)


@word("=", "{0} = {1}", "{0} ≠ {1}")
def same_point(space: Space, P: Point, Q: Point) -> Statement:
    """Two points coincide."""
    offset = P - Q
    return _all(Zero(offset.x), Zero(offset.y))


@word("!=", "{0} ≠ {1}", "{0} = {1}")
def unequal(space: Space, x: Quantity, y: Quantity) -> Statement:
    """Two quantities differ."""
    return deny(space, equal(space, x, y))


@word("!=", "{0} ≠ {1}", "{0} = {1}")
def different_points(space: Space, P: Point, Q: Point) -> Statement:
    """Two points differ."""
    return deny(space, same_point(space, P, Q))


@word(">", "{0} > {1}", "{0} ≤ {1}")
def greater(space: Space, x: Quantity, y: Quantity) -> Statement:
    """x is greater than y."""
    return _compare(space, x, y, equal=False)


@word("<", "{0} < {1}", "{0} ≥ {1}")
def less(space: Space, x: Quantity, y: Quantity) -> Statement:
    """x is less than y."""
    return greater(space, y, x)


@word(">=", "{0} ≥ {1}", "{0} < {1}")
def at_least(space: Space, x: Quantity, y: Quantity) -> Statement:
    """x is not less than y."""
    return deny(space, less(space, x, y))


@word("<=", "{0} ≤ {1}", "{0} > {1}")
def at_most(space: Space, x: Quantity, y: Quantity) -> Statement:
    """x is not greater than y."""
    return deny(space, greater(space, x, y))


@word("not")
def deny(space: Space, s: Statement) -> Statement:
    """The statement is false."""
    return Statement(negation(plain(s.formula)))


@word("and")
def both(space: Space, s: Statement, t: Statement, *more: Statement) -> Statement:
    """All the statements hold."""
    return Statement(And(tuple(part.formula for part in (s, t, *more))))


@word("or")
def either(space: Space, s: Statement, t: Statement, *more: Statement) -> Statement:
    """At least one of the statements holds."""
    return Statement(Or(tuple(part.formula for part in (s, t, *more))))
