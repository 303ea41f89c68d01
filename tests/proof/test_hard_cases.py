from pathlib import Path

import pytest

from geoprover import Verdict, load, prove
from geoprover.proof.certificate import certify, check

THEOREMS = {
    theorem.name: theorem
    for name in ("hidden_cases.yaml", "algebraic.yaml")
    for theorem in load(Path(__file__).with_name(name))
}


@pytest.mark.parametrize("name", THEOREMS)
def test_the_verdict_is_right_and_certified(name):
    result, certificate = certify(THEOREMS[name])
    assert result.verdict == THEOREMS[name].expect, result.reason
    assert result.verdict == Verdict.UNDECIDED or check(certificate).valid


def test_prover_and_checker_both_list_what_a_conclusion_takes_for_granted():
    result, certificate = certify(THEOREMS["a conclusion's own circles touch"])
    touching = "tangent(circle(A, 1), circle(B, 1))"
    assert touching in [condition.statement for condition in result.conditions]
    assert touching in check(certificate).conditions


def test_a_counterexample_gives_an_angle_that_its_points_do_not_show():
    [conclusion] = prove(THEOREMS["an angle and its half"]).conclusions
    [angle] = [value for value in conclusion.counterexample.values if value.name == "t"]
    assert -360 < float(angle.approximate[0]) < 0
