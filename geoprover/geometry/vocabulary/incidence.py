"""Words that put a point anywhere, on a curve, or on two curves."""

from dataclasses import replace

from geoprover.geometry.angles import any_unit
from geoprover.geometry.logic import Positive, negation
from geoprover.geometry.program import Node
from geoprover.geometry.requirements import distinct, not_parallel
from geoprover.geometry.space import Space, Widen, looks_nonzero
from geoprover.geometry.syntax import call, spell
from geoprover.geometry.values import Circle, Curve, Line, Point, Quantity, Vector
from geoprover.geometry.vocabulary.arithmetic import number
from geoprover.geometry.vocabulary.lines import radical_axis
from geoprover.geometry.vocabulary.word import word


@word("free", "any point")
def free(space: Space) -> Point:
    """A point anywhere.

    A similarity takes the first two to (0, 0) and (1, 0), unless the statement could tell.
    """
    name, program = spell(space.subject), space.program
    peers = space.frames.setdefault(space.parts.get(space.subject, 0), [])
    in_frame = len(space.frame) < 2 and peers[:1] == space.frame[:1]
    if space.options.keep_position or not in_frame:
        if len(peers) == 1 and not space.options.keep_position:
            peers.append(_level_with(space, peers[0]))
        else:
            x, y = (program.parameter(f"the {axis}-coordinate of {name}") for axis in "xy")
            peers.append(Point(Vector(x, y), space.subject))
        return peers[-1]
    point = Point(space.vector(len(space.frame), 0), space.subject)
    if space.frame:
        origin, meaning = space.frame[0], f"the x-coordinate of {name}"
        if space.options.exhaustive and space.may_coincide(origin.expression, space.subject):
            point = replace(point, at=Vector(program.parameter(meaning), program.zero))
        else:
            if space.options.keep_scale:
                point = replace(point, at=Vector(space.positive_parameter(meaning), program.zero))
            space.leave_out(distinct(origin, point))
    space.frame.append(point)
    peers.append(point)
    return point


def _level_with(space: Space, first: Point) -> Point:
    """The second free point of another part of the figure, which may be turned on its own."""
    meaning = f"how far {spell(space.subject)} lies to the right of {spell(first.expression)}"
    apart = not space.may_coincide(first.expression, space.subject)
    offset = space.positive_parameter(meaning) if apart else space.program.parameter(meaning)
    point = Point(first.at + Vector(offset, space.program.zero), space.subject)
    if apart:
        space.limits.append((offset, 0))
        space.leave_out(distinct(first, point))
    return point


@word("point", "the point ({0}, {1})")
def point_at(space: Space, x: Quantity, y: Quantity) -> Point:
    """The point with these coordinates."""
    if not space.options.keep_position:
        raise Widen(replace(space.options, keep_position=True, keep_scale=True))
    return Point(Vector(number(x), number(y)))


@word("on", "a point on {0}")
def on_line(space: Space, m: Line) -> Point:
    """A point anywhere on a line, a segment or a ray."""
    meaning = f"the place of {spell(space.subject)} on its line"
    if not m.ends or any(space.asks_to_coincide(end.expression, space.subject) for end in m.ends):
        point = space.point(m.base + m.direction * space.program.parameter(meaning), m)
        return _within_ends(space, point, m)
    # A positive parameter lets most signs be read off a polynomial's coefficients.
    share = space.positive_parameter(meaning)
    space.limits.append((share, 0))
    if len(m.ends) == 2:
        space.limits.append((share, -1))
        share = share / (share + 1)
    point = space.point(m.base + m.direction * share, m)
    for end in m.ends:
        space.leave_out(distinct(point, end))
    return point


@word("on", "a point on {0}")
def on_circle(space: Space, c: Circle) -> Point:
    """A point anywhere on a circle.

    It is the other end of a chord from a known point, and rational in that chord's slope.
    """
    meaning = f"the place of {spell(space.subject)} on its circle"
    known = next(
        (p for p in c.through if not space.may_coincide(p.expression, space.subject)), None
    )
    if known is None:
        return space.point(c.center.at + (c.rim - c.center.at).times(any_unit(space, meaning)), c)
    slope = space.program.parameter(meaning)
    chord = Vector(space.program.one, slope) * 2 / (1 + slope * slope)
    point = space.point(known.at + (c.center - known).times(chord), c)
    space.limits.append((slope, -1))
    space.leave_out(distinct(point, known))
    return point


@word("intersection", "a common point of {0} and {1}")
def intersection(space: Space, c: Curve, d: Curve) -> Point:
    """A common point of two curves. If one of two is already named, the other; else either."""
    if isinstance(c, Line) and isinstance(d, Line):
        return _within_ends(space, meet(space, c, d), c, d)
    candidates = [point for point in space.named_points if _lies_on(space, point, c, d)]
    named = _different(space, candidates)
    by_definition = _different(space, [point for point in candidates if _defined_on(point, c, d)])
    if len(named) == 1:
        return _within_ends(space, _second_point(space, c, d, named[0]), c, d)
    if len(by_definition) == 1:
        # The other point has a name too, but by a theorem, which may be the one to prove.
        point = _second_point(space, c, d, by_definition[0])
        space.require(distinct(point, by_definition[0]))
        return _within_ends(space, point, c, d)
    return _within_ends(space, _either_point(space, c, d), c, d)


@word("other_intersection", "the common point of {0} and {1} other than {2}")
def other_intersection(space: Space, c: Curve, d: Curve, A: Point) -> Point:
    """The common point of two curves that is not A."""
    if isinstance(c, Line) and isinstance(d, Line):
        point = meet(space, c, d)
    elif _lies_on(space, A, c, d):
        point = _second_point(space, c, d, A)
    else:
        point = _either_point(space, c, d)
    space.require(distinct(point, A))
    return _within_ends(space, point, c, d)


def meet(space: Space, first: Line, second: Line) -> Point:
    space.require(not_parallel(first, second))
    step = second.equation(first.base) / first.direction.cross(second.direction)
    return space.point(first.base + first.direction * step, first, second)


def _defined_on(point: Point, *curves: Curve) -> bool:
    return all(any(known.at == point.at for known in curve.through) for curve in curves)


def _lies_on(space: Space, point: Point, *curves: Curve) -> bool:
    open_questions = []
    for curve in curves:
        if not _defined_on(point, curve):
            open_questions.append(curve.equation(point.at))
            if looks_nonzero(open_questions[-1]):
                return False
    return space.always_zero(*open_questions)


def _different(space: Space, points: list[Point]) -> list[Point]:
    kept: list[Point] = []
    for point in points:
        if not any(space.always_zero(*distinct(point, other).parts) for other in kept):
            kept.append(point)
    return kept


def _chord_line(space: Space, c: Curve, d: Curve) -> tuple[Line, Circle]:
    """A line and a circle with the same common points as two curves that are not both lines."""
    if isinstance(c, Line):
        assert isinstance(d, Circle)
        return c, d
    return (d if isinstance(d, Line) else radical_axis(space, c, d)), c


def _second_point(space: Space, c: Curve, d: Curve, known: Point) -> Point:
    """Vieta: with one root known, the other is rational. Where the curves touch it is the same."""
    chord, circle = _chord_line(space, c, d)
    direction = chord.direction
    step = direction.dot(circle.center - known) * 2 / direction.norm
    if space.always_zero(step):
        return space.point(known.at, c, d)
    return space.point(known.at + direction * step, c, d, subsidiary=lambda p: distinct(p, known))


def _either_point(space: Space, c: Curve, d: Curve) -> Point:
    chord, circle = _chord_line(space, c, d)
    offset, norm = chord.equation(circle.center.at), chord.direction.norm
    crossing = call("crosses", c.expression, d.expression)
    root = space.either_root(circle.radius_squared * norm - offset * offset, crossing)
    return space.point(chord.foot(circle.center.at) + chord.direction * (root / norm), c, d)


def distances_from_ends(point: Point, curve: Curve) -> list[tuple[Point, Node]]:
    """For each end of a segment or ray, a multiple of how far the point lies inside it."""
    if isinstance(curve, Circle):
        return []
    return [
        (end, curve.direction.dot(point - end) * inward)
        for end, inward in zip(curve.ends, (1, -1), strict=False)
    ]


def _within_ends(space: Space, point: Point, *curves: Curve) -> Point:
    for curve in curves:
        for end, distance in distances_from_ends(point, curve):
            if space.always_zero(distance):
                continue
            statement = call("on", point.expression, curve.expression)
            if space.asks_to_coincide(point.expression, end.expression):
                space.presuppose(negation(Positive(-distance)), statement)
            else:
                space.presuppose(Positive(distance), statement)
                space.require(replace(distinct(point, end), is_gap=True))
    return point
