"""What every verdict promises: it is the right one, and nothing irrelevant changes it."""

import json
import os
import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from soundness import corpus

from geoprover import Verdict, load, loads, prove
from geoprover.geometry.coordinatizer import coordinatize
from geoprover.geometry.polynomials import polynomial_form
from geoprover.language import dumps, parse_expression
from geoprover.proof import prover
from geoprover.proof.certificate import certify, check
from geoprover.proof.direct import run_tests

FILE = Path(__file__).with_name("verdicts.yaml")
CASES = load(FILE)
each_case = pytest.mark.parametrize("theorem", CASES, ids=lambda theorem: theorem.name)


@cache
def classic(label):
    return load(corpus.FOLDER / f"{label}.yaml")[0]


def conditions(result):
    return [condition.text for condition in result.conditions]


@each_case
def test_the_verdict_is_right_and_certified(theorem):
    result, certificate = certify(theorem)
    assert result.verdict == theorem.expect, result.reason
    checked = check(certificate)
    assert (checked.valid, checked.verdict) == (True, theorem.expect), checked.reason
    if result.verdict in (Verdict.PARTIAL, Verdict.DISPROVED):
        assert any(conclusion.counterexample for conclusion in result.conclusions)
    assert len(set(conditions(result))) == len(conditions(result))


@each_case
def test_the_order_of_hypotheses_and_free_points_does_not_matter(theorem):
    free = [each for each in theorem.definitions if each.expression == parse_expression("free")]
    rest = [each for each in theorem.definitions if each not in free]
    shuffled = replace(
        theorem, definitions=(*free[::-1], *rest), hypotheses=theorem.hypotheses[::-1]
    )
    assert prove(loads(dumps(shuffled))[0]).verdict == theorem.expect


def test_results_do_not_depend_on_seeds_or_jobs():
    def results(number):
        options = ["--json", "--seed", number, "--jobs", number]
        output = subprocess.run(
            [sys.executable, "-m", "geoprover", "prove", FILE, *options],
            env={**os.environ, "PYTHONHASHSEED": number},
            capture_output=True,
        ).stdout
        return [json.loads(line) | {"seconds": 0} for line in output.splitlines()]

    first = results("1")
    assert len(first) == len(CASES)
    assert results("2") == first


def test_a_figure_in_which_it_holds_does_not_prove_it():
    text = "points: [A, B, C]\nconclusion: AB = AC\nfigure: {A: [0, 2], B: [-1, 0], C: [1, 0]}"
    assert prove(loads(text)[0]).verdict == Verdict.DISPROVED


@pytest.mark.parametrize(
    "label",
    [
        *("pappus", "centers/perpendicular_bisectors", "centers/euler_line", "incidence/ceva"),
        *("circles/simson_line", "quadrilaterals/square_from_diagonals", "converses/pythagoras"),
        *("fallacies/median_bisects_angle", "fallacies/inscribed_angles"),
        "fallacies/midline_meets_base",
    ],
)
def test_the_direct_method_agrees(label):
    result = prover.prove(classic(label), method="direct", details=True)
    assert result.verdict == classic(label).expect
    if result.verdict == Verdict.PROVED:
        assert {test.basis for each in result.conclusions for test in each.tests} == {("1",)}


def test_the_direct_method_gives_up_where_signs_are_needed():
    text = "points: [A, B, C]\nhypothesis: between(A, B, C)\nconclusion: AB + BC = AC"
    assert prove(loads(text)[0]).verdict == Verdict.PROVED
    assert prove(loads(text)[0], method="direct").verdict == Verdict.UNDECIDED


@pytest.mark.parametrize(
    "name", ["inscribed_angles", "orthic_incenter", "ptolemy_in_any_order", "viviani_outside"]
)
def test_the_suggested_hypothesis_makes_a_partial_verdict_proved(name):
    theorem = classic(f"fallacies/{name}")
    [holding, failing] = prove(theorem).conclusions[0].cases
    assert holding.holds and not failing.holds
    hypotheses = (*theorem.hypotheses, parse_expression(holding.hypothesis))
    assert prove(replace(theorem, hypotheses=hypotheses)).verdict == Verdict.PROVED


def test_a_condition_that_another_implies_is_left_out():
    assert conditions(prove(classic("centers/perpendicular_bisectors"))) == [
        "A, B, C are not collinear"
    ]


def test_independent_signs_are_not_multiplied_out():
    """2³⁰ cases would never end."""
    points = "".join(f"  P{i}: on(AB)\n" for i in range(30))
    lengths = " + ".join(f"dist(A, P{i})" for i in range(30))
    halves = " + ".join(f"2*dist(A, midpoint(A, P{i}))" for i in range(30))
    [theorem] = loads(f"points:\n  A: free\n  B: free\n{points}conclusion: {lengths} = {halves}")
    assert prove(theorem).verdict == Verdict.PROVED


def test_a_figure_is_found_where_random_choices_hardly_give_one():
    hypotheses = [f"dist(A, P{i})*1000 < dist(A, P{i + 1})" for i in range(3)]
    text = f"points: [A, P0, P1, P2, P3]\nhypotheses: [{', '.join(hypotheses)}]\n"
    assert prove(loads(text + "conclusion: dist(A, P0) = dist(A, P3)")[0]).verdict == "disproved"


@pytest.mark.parametrize("degrees", ["20", "37", "360/7", "12.5"])
def test_any_constant_angle_is_exact(degrees):
    def verdict(base_angle):
        points = f"points:\n  A: free\n  B: free\n  C: rotate(B, A, {degrees})\n"
        return prove(loads(f"{points}conclusion: angle(A, B, C) = {base_angle}")[0]).verdict

    assert verdict(f"90 - ({degrees})/2") == Verdict.PROVED
    assert verdict(f"90.001 - ({degrees})/2") == Verdict.DISPROVED


@pytest.mark.parametrize(("factor", "follows"), [(2, True), (3, False)])
def test_long_polynomials_are_abbreviated_and_mean_the_same(factor, follows):
    x = "(AB^2 + BC^2 + CD^2 + DA^2 + AC^2 + BD^2)^4"
    [theorem] = loads(f"points: [A, B, C, D]\nconclusion: ({x} + 1)^2 = {x}*({x} + {factor}) + 1")
    coordinates = coordinatize(theorem)
    form = polynomial_form(coordinates, coordinates.goals[0])
    assert "w1" in form.variables
    assert (run_tests(form)[0].basis == ("1",)) == follows


def test_a_failing_case_is_described_by_what_is_true_of_it():
    [conclusion] = prove(
        loads("points: [A, B, C]\nhypothesis: AB = BC\nconclusion: A != C")[0]
    ).conclusions
    assert conclusion.cases[1].text == "in some figures where A = C"


def test_a_point_that_the_proof_does_not_need_is_still_shown_solved():
    text = "points: {A: free, B: free, C: free, H: orthocenter(ABC), M: midpoint(AB)}\n"
    [conclusion] = prover.prove(loads(text + "conclusion: MA = MB")[0], details=True).conclusions
    assert [line.formula[0] for line in conclusion.tests[0].solved] == list("ABCHM")


def test_a_counterexample_is_no_flat_triangle_whichever_points_fix_the_frame():
    text = "hypothesis: dist(P, AB) = dist(P, AC)\nconclusion: angle(BAP) = angle(PAC)"
    [conclusion] = prove(loads(f"points: [A, B, C, P]\n{text}")[0]).conclusions
    a, b, c = (complex(*map(float, v.approximate)) for v in conclusion.counterexample.values[:3])
    assert abs(((c - a) / (b - a)).imag) > 0.01
