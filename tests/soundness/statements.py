"""Statements: each holds where its residuals all vanish and its inequality is met."""

from itertools import combinations

from soundness.curves import Circle, Line, coincide, common_points, crossing, sine_between
from soundness.precision import Undefined, is_positive, is_zero, mp, nonzero
from soundness.quantities import difference, plain, signed_area


def collinear(*points):
    return [signed_area(*triple) for triple in combinations(points, 3)]


def concyclic(*points):
    """Four points lie on a circle or a line where their cross-ratio is real."""
    return [
        ((a - c) * (b - d) * ((a - d) * (b - c)).conjugate()).imag
        for a, b, c, d in combinations(points, 4)
    ]


def not_on_one_line(*points):
    if not all(map(is_zero, collinear(*points))):
        return True
    if any(coincide(*pair) for pair in combinations(points, 2)):
        raise Undefined
    return False


def concurrent(*lines):
    for first, second in combinations(lines, 2):
        if not is_zero(sine_between(first, second)):
            point = crossing(first, second)
            return [line.offset(point) for line in lines]
    return [lines[0].offset(line.origin) for line in lines]


def tangent(first, second):
    if isinstance(first, Circle) and isinstance(second, Circle):
        apart = abs(first.center - second.center)
        nonzero(apart + abs(first.radius - second.radius))
        outside = apart - first.radius - second.radius
        return [outside * (apart - abs(first.radius - second.radius))]
    line, circle = (first, second) if isinstance(first, Line) else (second, first)
    return [abs(line.offset(circle.center)) - circle.radius]


def crosses(first, second):
    try:
        return not coincide(*common_points(first, second))
    except Undefined:
        return False


def side_lengths(a, b, c):
    return [abs(b - c), abs(c - a), abs(a - b)]


def congruent(*corners):
    pairs = zip(side_lengths(*corners[:3]), side_lengths(*corners[3:]), strict=True)
    return [first - second for first, second in pairs]


def similar(*corners):
    pairs = zip(side_lengths(*corners[:3]), side_lengths(*corners[3:]), strict=True)
    scales = [nonzero(first) / nonzero(second) for first, second in pairs]
    return [scale - scales[0] for scale in scales[1:]]


def same_shape(first, second):
    """Triangles that differ by a turn and a stretch have proportional sides as complex numbers."""
    (a, b, c), (d, e, f) = first, second
    return [(c - a) / nonzero(b - a) - (f - d) / nonzero(e - d)]


def between(a, point, b):
    return is_positive(abs(b - a) - max(abs(point - a), abs(point - b)))


def turning(a, b, c):
    """1 counter-clockwise, -1 clockwise, 0 along a line."""
    area = signed_area(a, b, c)
    return is_positive(area) - is_positive(-area)


def inside(point, a, b, c):
    whole = nonzero(signed_area(a, b, c))
    return all(is_positive(signed_area(point, *side) / whole) for side in ((a, b), (b, c), (c, a)))


def exceeds(left, right):
    return is_positive(plain(left) - plain(right))


RESIDUALS = {
    "=": lambda left, right: [difference(left, right)],
    "collinear": collinear,
    "concyclic": concyclic,
    "concurrent": concurrent,
    "parallel": lambda first, second: [sine_between(first, second)],
    "perpendicular": lambda first, second: [(second.direction / first.direction).real],
    "tangent": tangent,
    "on": lambda point, curve: [curve.offset(point)],
    "similar": similar,
    "directly_similar": lambda *corners: same_shape(corners[:3], corners[3:]),
    "oppositely_similar": lambda *corners: same_shape(corners[:3], map(mp.conj, corners[3:])),
    "congruent": congruent,
    "between": collinear,
}

INEQUALITIES = {
    "!=": lambda left, right: not is_zero(difference(left, right)),
    ">": exceeds,
    "<": lambda left, right: exceeds(right, left),
    ">=": lambda left, right: not exceeds(right, left),
    "<=": lambda left, right: not exceeds(left, right),
    "concyclic": not_on_one_line,
    "on": lambda point, curve: curve.spans(point),
    "between": between,
    "same_side": lambda p, q, line: is_positive(line.offset(p) * line.offset(q)),
    "opposite_sides": lambda p, q, line: is_positive(-line.offset(p) * line.offset(q)),
    "inside": inside,
    "crosses": crosses,
    "counter_clockwise": lambda *corners: turning(*corners) == 1,
    "same_orientation": lambda *corners: turning(*corners[:3]) * turning(*corners[3:]) == 1,
}


def holds(word, arguments):
    if word in RESIDUALS and not all(map(is_zero, RESIDUALS[word](*arguments))):
        return False
    if word in INEQUALITIES:
        return INEQUALITIES[word](*arguments)
    if word not in RESIDUALS:
        raise NotImplementedError(f"the evaluator does not know the statement {word}")
    return True
