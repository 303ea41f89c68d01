"""The evaluator against values known by hand, and the corpus against the evaluator."""

from random import Random

import pytest

from geoprover.geometry.theorem import Verdict
from geoprover.language import load, loads, parse_expression
from soundness import corpus
from soundness.audit import converse_of
from soundness.choices import Choices
from soundness.figure import Figure
from soundness.sampling import sample_figures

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
        ("A = intersection(line(A, B), parallel_through(C, line(A, B)))", None),
        ("A = intersection(circle(A, 1), circle(B, 1))", None),
    ],
)
def test_truth_in_a_known_figure(statement, truth):
    [theorem] = loads(RIGHT_TRIANGLE)
    assert Figure(theorem, Choices(Random(0))).truth(parse_expression(statement)) is truth


def truths(theorem, count, attempts):
    figures = sample_figures(theorem, Random(0), count, attempts)
    return {figure.meets(theorem.conclusions) for figure in figures if figure.is_general}


@pytest.mark.parametrize("path", corpus.FILES, ids=corpus.label)
def test_figures_bear_out_the_expected_verdict(path):
    [theorem] = load(path)
    count, attempts, expected = {
        Verdict.PROVED: (4, 200, {True}),
        Verdict.DISPROVED: (10, 200, {False}),
        Verdict.PARTIAL: (30, 200, {True, False}),
        Verdict.INCONSISTENT: (10, 10, set()),
    }[theorem.expect]
    assert truths(theorem, count, attempts) == expected
    if theorem.converse:
        assert truths(converse_of(theorem), count, attempts) == expected
