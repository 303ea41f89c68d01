"""The evaluator against values known by hand, and the corpus against the evaluator."""

from itertools import islice
from random import Random

import pytest

from geoprover.geometry.theorem import Verdict
from geoprover.language import load, loads, parse_expression
from soundness import corpus
from soundness.audit import converse_of
from soundness.choices import Choices
from soundness.figure import Figure
from soundness.sampling import draw_figures

RIGHT_TRIANGLE = """
points:
  A: point(0, 0)
  B: point(4, 0)
  C: point(0, 3)
conclusions: [A != B]
"""


@pytest.mark.parametrize(
    ("statement", "truth"),
    [
        ("incenter(A, B, C) = point(1, 1)", True),
        ("excenter(A, B, C) = point(6, 6)", True),
        ("rotate(B, A, 90) = point(0, 4)", True),
        ("invert(B, circle(A, 2)) = point(1, 0)", True),
        ("on(rotate(B, A, 30), trisector(B, A, C))", True),
        ("on(rotate(B, A, 30), trisector(C, A, B))", False),
        ("signed_area(A, C, B) = -6 and area(A, C, B) = 6", True),
        ("ratio(A, point(6, 0), B) = -3", True),
        ("ratio(A, C, B) != 1", False),
        ("power(A, circle(B, 5)) = -9", True),
        ("directed_angle(B, A, point(1, 1)) = 225", True),
        ("directed_angle(B, A, point(1, 1)) = 135", False),
        ("angle(B, A, point(1, 1)) = 225", False),
        ("dist(A, B) = 4.0000000000000000000000000000001", False),
        ("between(A, point(1, 0), B) and not between(A, point(5, 0), B)", True),
        ("on(point(5, 0), ray(A, B)) and not on(point(5, 0), segment(A, B))", True),
        ("inside(point(1, 1), A, B, C) and not inside(point(3, 3), A, B, C)", True),
        ("same_side(B, A, line(A, C)) or opposite_sides(B, A, line(A, C))", False),
        ("concyclic(A, B, point(1, 0), point(2, 0))", False),
        ("concurrent(line(A, B), line(C, point(1, 3)), line(point(0, 1), point(1, 1)))", False),
        ("tangent(circle(A, 1), circle(B, 5)) and tangent(circle(A, 1), circle(B, 3))", True),
        ("tangent(circle(A, 1), circle(B, 4))", False),
        ("crosses(circle(A, 1), circle(B, 4)) and crosses(line(A, B), circle(C, 4))", True),
        ("crosses(line(A, B), circle(C, 3)) or crosses(line(A, B), circle(C, 2))", False),
        ("on(B, segment(A, B)) and not between(A, B, B)", True),
        ("counter_clockwise(A, B, C) and not counter_clockwise(A, C, B)", True),
        ("counter_clockwise(A, B, point(9, 0))", False),
        ("same_orientation(A, C, B, B, A, C) and not same_orientation(A, B, C, B, A, C)", True),
        ("same_orientation(A, B, point(9, 0), A, B, point(9, 0))", False),
        ("directly_similar(A, B, C, A, point(0, 8), point(-6, 0))", True),
        ("oppositely_similar(A, B, C, A, point(0, 8), point(-6, 0))", False),
        ("oppositely_similar(A, B, C, A, point(0, 8), point(6, 0))", True),
        ("mirror_similar_point(A, B, C, A, point(8, 0)) = point(0, -6)", True),
        ("center(angle_circle(A, B, 45)) = point(2, 2)", True),
        ("center(corner_circle(B, A, C, circle(A, B, C))) = point(2, 2)", True),
        ("on(point(-4, 0), common_tangent(circle(A, 1), circle(B, 2)))", True),
        ("on(point(4/3, 0), inner_common_tangent(circle(A, 1), circle(B, 2)))", True),
        ("A = intersection(line(A, B), parallel_through(C, line(A, B)))", None),
        ("A = intersection(circle(A, 1), circle(B, 1))", None),
    ],
)
def test_truth_in_a_known_figure(statement, truth):
    [theorem] = loads(RIGHT_TRIANGLE)
    assert Figure(theorem, Choices(Random(0))).truth(parse_expression(statement)) is truth


SECANT = """
points:
  A: free
  B: free
  C: free
  D: on(line(A, B))
  P: intersection(line(A, B), circle(C, A))
conclusions:
  - P = reflect(A, foot(C, line(A, B)))
"""


def test_the_other_common_point_stays_the_other_where_it_happens_to_have_a_name():
    [theorem] = loads(SECANT)
    figures = list(draw_figures(theorem, Random(0), 400, lattice=True))
    on_a_name = [f for f in figures if f.truth(parse_expression("P = B or P = D"))]
    assert any(figure.truth(parse_expression("P != A")) for figure in on_a_name)
    assert all(figure.meets(theorem.conclusions) for figure in figures)


def truths(theorem, count, attempts):
    """What the conclusions are in up to `count` general figures."""
    general = (figure for figure in draw_figures(theorem, Random(0), attempts) if figure.is_general)
    seen = set()
    for figure in islice(general, count):
        seen.add(figure.meets(theorem.conclusions))
        if len(seen) == 2:
            break
    return seen


@pytest.mark.parametrize("path", corpus.FILES, ids=corpus.label)
def test_figures_bear_out_the_expected_verdict(path):
    [theorem] = load(path)
    count, attempts, expected = {
        Verdict.PROVED: (2, 300, {True}),
        Verdict.DISPROVED: (6, 200, {False}),
        Verdict.PARTIAL: (200, 200, {True, False}),
        Verdict.INCONSISTENT: (10, 10, set()),
    }[theorem.expect]
    assert truths(theorem, count, attempts) == expected
    if theorem.converse:
        assert truths(converse_of(theorem), count, attempts) == expected
