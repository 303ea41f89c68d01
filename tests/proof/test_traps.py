"""Statements that tempt a prover into a wrong verdict, or into too few conditions."""

from pathlib import Path

import pytest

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
