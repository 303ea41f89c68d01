"""Statements that tempt a prover into a wrong verdict, or into too few conditions."""

from pathlib import Path
from random import Random

import pytest
from soundness.choices import Choices
from soundness.figure import Figure

from geoprover.geometry.theorem import Verdict
from geoprover.language import load, loads, parse_expression
from geoprover.proof.prover import prove

TRAPS = load(Path(__file__).with_name("traps.yaml"))


@pytest.mark.parametrize("theorem", TRAPS, ids=lambda theorem: theorem.name)
def test_verdict(theorem):
    result = prove(theorem)
    assert result.verdict == theorem.expect, result.reason


@pytest.mark.parametrize(
    ("curve", "conclusion", "ends"),
    [
        ("segment(A, B)", "between(A, P, B)", "AB"),
        ("ray(A, B)", "dist(P, A) + dist(A, B) > dist(P, B)", "A"),
        ("circle(B, A)", "dist(P, reflect(A, B)) < 2*dist(A, B)", "A"),
    ],
)
def test_a_place_that_the_parameter_misses_is_excluded_by_a_condition(curve, conclusion, ends):
    points = f"points:\n  A: free\n  B: free\n  P: on({curve})\n"
    [theorem] = loads(f"{points}conclusions:\n  - {conclusion}")
    result = prove(theorem)
    listed = {parse_expression(condition.statement) for condition in result.conditions}
    assert result.verdict == Verdict.PROVED
    for end in ends:
        assert listed & {parse_expression(f"P != {end}"), parse_expression(f"{end} != P")}


@pytest.mark.parametrize(
    "conclusion",
    [
        "between(B, intersection(segment(B, C), perpendicular_through(A, line(B, C))), C)",
        "on(intersection(line(B, C), circle(A, 1)), line(B, C)) and dist(A, line(B, C)) < 1",
    ],
)
def test_what_a_conclusion_takes_for_granted_is_listed(conclusion):
    """Neither conclusion has a meaning in this obtuse triangle, so a condition must exclude it."""
    [theorem] = loads(f"points: [A, B, C]\nconclusions:\n  - {conclusion}")
    [obtuse] = loads(
        "points:\n  A: point(-1, 5)\n  B: point(0, 0)\n  C: point(4, 0)\nconclusions: [A != B]"
    )
    figure = Figure(obtuse, Choices(Random(0)))
    result = prove(theorem)
    assert result.verdict == Verdict.PROVED
    listed = [parse_expression(condition.statement) for condition in result.conditions]
    assert not figure.meets(listed)
