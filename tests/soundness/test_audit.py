"""The harness catches provers that are wrong, and lets right answers pass."""

import os
import threading

import pytest

from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Verdict
from geoprover.language import load, loads
from geoprover.proof.result import Case, ConclusionResult, Condition, Counterexample, Result, Value
from soundness import corpus
from soundness.audit import Defect, Doubt, audit
from soundness.generator import generate
from soundness.trial import run_trial


def answer(theorem, verdict=Verdict.PROVED, conditions=(), advice="", counterexample=None):
    conditions = tuple(Condition(statement, statement) for statement in conditions)
    cases = (Case("a case", True, advice),) if advice else ()
    conclusions = tuple(
        ConclusionResult(
            spell(goal), verdict, conditions, cases=cases, counterexample=counterexample
        )
        for goal in theorem.conclusions
    )
    return Result(theorem, verdict, conditions, conclusions, 0, "fake")


def found(theorem, *arguments, **options):
    return [finding.kind for finding in audit(theorem, answer(theorem, *arguments, **options))]


def from_corpus(label):
    return load(corpus.FOLDER / f"{label}.yaml")[0]


@pytest.mark.parametrize(
    ("label", "verdict", "kinds"),
    [
        ("lengths/pythagoras", Verdict.PROVED, []),
        ("lengths/pythagoras", Verdict.DISPROVED, [Defect.FALSE_DISPROOF]),
        ("lengths/pythagoras", Verdict.PARTIAL, [Doubt.ALWAYS_TRUE]),
        ("converses/pythagoras", Verdict.INCONSISTENT, [Defect.FALSE_INCONSISTENCY]),
        ("fallacies/inscribed_angles", Verdict.PARTIAL, []),
        ("fallacies/inscribed_angles", Verdict.PROVED, [Defect.FALSE_PROOF]),
        ("fallacies/inscribed_angles", Verdict.DISPROVED, [Defect.FALSE_DISPROOF]),
        ("fallacies/heptagon", Verdict.DISPROVED, []),
        ("fallacies/heptagon", Verdict.PARTIAL, [Doubt.NEVER_TRUE]),
        ("fallacies/midline_meets_base", Verdict.INCONSISTENT, []),
        ("fallacies/midline_meets_base", Verdict.PROVED, [Doubt.NO_FIGURE]),
        ("polynomials/collapsed_square", Verdict.PROVED, [Defect.FALSE_PROOF]),
    ],
)
def test_verdicts(label, verdict, kinds):
    assert found(from_corpus(label), verdict) == kinds


def test_conditions_must_exclude_the_special_figures():
    [theorem] = loads("points: [A, B, C]\nconclusions:\n  - area(A, B, C) > 0")
    assert found(theorem, conditions=["A != B"]) == [Defect.MISSING_CONDITION]
    assert found(theorem, conditions=["not collinear(A, B, C)"]) == []


def test_conditions_must_leave_a_figure():
    theorem = from_corpus("fallacies/parallelogram_diagonals")
    assert found(theorem, conditions=["A != A"]) == [Defect.VACUOUS_PROOF]


def test_suggested_hypothesis_must_suffice():
    theorem = from_corpus("fallacies/inscribed_angles")
    assert found(theorem, Verdict.PARTIAL, advice="same_side(C, D, line(A, B))") == []
    assert found(theorem, Verdict.PARTIAL, advice="C != D") == [Defect.FALSE_ADVICE]


def test_a_conclusion_without_meaning_is_inconsistent():
    [theorem] = loads("points: [A, B]\nconclusions:\n  - on(A, line(B, reflect(B, B)))")
    assert found(theorem, Verdict.INCONSISTENT) == []


NEVER_EQUILATERAL = """
points:
  A: free
  B: free
  C: on(perpendicular_bisector(A, B))
  M: midpoint(A, B)
conclusions:
  - dist(A, C) != dist(A, B)
"""


@pytest.mark.parametrize(
    ("apex", "middle", "root", "kinds"),
    [
        (("1", "r1"), "1", "r1 = -sqrt(3)", []),
        (("1", "r1"), "1", "r1 = 2*cos(30)", []),
        (("1", "r1"), "1", "r1 is the root of r1^4 - 9 near 1.73205080756888", []),
        (("1", "r1"), "1", "r1 = sqrt(2)", [Doubt.UNCONFIRMED]),
        (("0", "2"), "1", "r1 = sqrt(3)", [Doubt.UNCONFIRMED]),
        (("1", "r1"), "1/2", "r1 = sqrt(3)", [Doubt.UNCONFIRMED]),
    ],
)
def test_a_thin_counterexample_is_checked_by_its_coordinates(apex, middle, root, kinds):
    [theorem] = loads(NEVER_EQUILATERAL)
    places = {"A": ("0", "0"), "B": ("2", "0"), "C": apex, "M": (middle, "0")}
    offered = Counterexample(tuple(Value(*place, ()) for place in places.items()), (root,))
    assert found(theorem, Verdict.DISPROVED, counterexample=offered) == kinds


def test_a_prover_that_proves_everything_is_caught():
    trials = (run_trial(seed, answer, seconds=60) for seed in range(10))
    assert any(each.kind == Defect.FALSE_PROOF for trial in trials for each in trial.defects)


@pytest.mark.parametrize(
    ("prove", "seconds", "kind"),
    [
        (lambda theorem: 1 / 0, 60, Defect.CRASH),
        (lambda theorem: os._exit(1), 60, Defect.CRASH),
        (lambda theorem: threading.Event().wait(), 0.01, Doubt.TIME_OUT),
    ],
)
def test_a_prover_that_gives_no_answer(prove, seconds, kind):
    assert [finding.kind for finding in run_trial(0, prove, seconds).findings] == [kind]


def test_the_seed_decides_the_statement():
    assert generate(0).conclusions == generate(0).conclusions != generate(2).conclusions
