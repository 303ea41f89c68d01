"""Equations that happen to hold in one figure. Those that fail in another are the best traps."""

from bisect import bisect_left, bisect_right
from fractions import Fraction
from itertools import combinations, permutations

from geoprover.geometry.syntax import Number, call
from soundness.precision import Undefined

NEAR = 1e-11
MOST_POINTS = 6
MOST_OF_A_KIND = 6


def coincidences(figure, random):
    """Lists of statements true in the figure, one list for each kind of relation found."""
    # The newest points are the least likely to be free, and so the most telling.
    points = list(figure.points)[-MOST_POINTS:]
    found = []
    for candidates in (*_incidences(points), *_equations(figure, points)):
        random.shuffle(candidates)
        true = []
        for candidate in candidates:
            if len(true) < MOST_OF_A_KIND and figure.truth(candidate):
                true.append(candidate)
        if true:
            found.append(true)
    return found


def _incidences(points):
    lines = [call("line", *pair) for pair in combinations(points, 2)]
    yield [call("collinear", *three) for three in combinations(points, 3)]
    yield [call("concyclic", *four) for four in combinations(points, 4)]
    yield [call("parallel", *pair) for pair in combinations(lines, 2)]
    yield [call("perpendicular", *pair) for pair in combinations(lines, 2)]
    yield [call("between", b, a, c) for a, b, c in _corners(points)]
    yield [call("on", c, call("ray", a, b)) for a, b, c in permutations(points, 3)]
    yield [
        call("on", p, call("bisector", b, a, c))
        for a, b, c in _corners(points)
        for p in points
        if p not in (a, b, c)
    ]
    yield [
        call("tangent", call("line", a, p), call("circle", a, b, c))
        for a, b, c in _corners(points)
        for p in points
        if p not in (a, b, c)
    ]


def _corners(points):
    return [(a, b, c) for a, b, c in permutations(points, 3) if b < c]


def _equations(figure, points):
    def table(expressions):
        return _Table(figure, expressions)

    lengths = table(call("dist", *pair) for pair in combinations(points, 2))
    heights = table(call("dist", a, call("line", b, c)) for a, b, c in _corners(points))
    areas = table(call("area", *three) for three in combinations(points, 3))
    signed_areas = table(call("signed_area", *three) for three in permutations(points[-4:], 3))
    angles = table(call("angle", b, a, c) for a, b, c in _corners(points))
    constants = table(Number(Fraction(degrees)) for degrees in (30, 45, 60, 90, 120, 180))
    products = table(call("*", *pair) for pair in combinations(lengths.expressions, 2))
    for quantities in (lengths, heights, areas, signed_areas, angles, products):
        yield quantities.equal_to(quantities.entries)
    for quantities in (lengths, areas, angles):
        yield quantities.equal_to((2 * v, call("*", 2, e)) for v, e in quantities.entries)
        yield quantities.equal_to(quantities.sums())
    yield lengths.equal_to(heights.entries)
    yield constants.equal_to(angles.entries)
    yield constants.equal_to(angles.sums())
    yield [
        call("=", *(call("directed_angle", *side.arguments) for side in equation.arguments))
        for equation in angles.equal_to(angles.entries)
    ]


class _Table:
    """Nonzero quantities, sorted by their value in one figure."""

    def __init__(self, figure, expressions):
        self.entries = []
        for expression in expressions:
            try:
                value = float(figure.value(expression))
            except Undefined:
                continue
            if abs(value) > NEAR:
                self.entries.append((value, expression))
        self.entries.sort(key=lambda entry: entry[0])
        self.values = [value for value, _ in self.entries]
        self.expressions = [expression for _, expression in self.entries]

    def sums(self):
        return ((v + w, call("+", e, f)) for (v, e), (w, f) in combinations(self.entries, 2))

    def equal_to(self, entries):
        return [
            call("=", expression, match)
            for value, expression in entries
            for match in self._near(value)
            if match != expression
        ]

    def _near(self, value):
        first = bisect_left(self.values, value - NEAR)
        return self.expressions[first : bisect_right(self.values, value + NEAR)]
