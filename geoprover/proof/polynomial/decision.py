"""The verdict on a polynomial statement, by Hilbert's Nullstellensatz over Q(parameters)."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.emptiness import Claim, Exclusion, prune, simplest_factors
from geoprover.algebra.groebner import Basis
from geoprover.algebra.points import AlgebraicPoint
from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.polynomial.cases import (
    describe_cases,
    failure_basis,
    find_witnesses,
    never_holds_at_a_sample,
)
from geoprover.proof.polynomial.counterexample import describe, find_counterexample
from geoprover.proof.polynomial.formulas import BeyondMethod
from geoprover.proof.polynomial.problem import Problem, polynomials_of
from geoprover.proof.polynomial.questions import Question, questions_of, stated_nonzero
from geoprover.proof.result import ConclusionResult, Condition

_DIVISION_BUDGET = 20_000_000
_BLAME_BUDGET = 200_000
_CAN_FAIL = "Can the conclusion fail?"
_REASONS = {
    Verdict.PARTIAL: "it holds on some of the complex solutions, and fails on others",
    Verdict.DISPROVED: "it fails at almost all of the solutions, over the complex numbers",
    Verdict.UNDECIDED: "it fails in general, but no counterexample was found",
}


@dataclass(frozen=True)
class Decision:
    """A verdict, and the algebra behind it. `failure` is a basis of hypotheses and denial."""

    verdict: Verdict
    hypotheses: Basis
    failure: Basis | None = None
    conditions: Sequence[fmpz_mpoly] = ()
    exclusions: Sequence[Exclusion] = ()
    witnesses: Sequence[fmpz_mpoly] = ()
    counterexample: AlgebraicPoint | None = None


def decide_polynomial(theorem: Theorem, *, details: bool = False) -> tuple[ConclusionResult, ...]:
    """A verdict for each conclusion and, if `converse` is set, then for each hypothesis."""
    return tuple(
        replace(_answer(question, details), converse=question.converse)
        for question in questions_of(theorem)
    )


def _answer(question: Question, details: bool) -> ConclusionResult:
    try:
        problem = question.pose()
    except BeyondMethod as beyond:
        return ConclusionResult(spell(question.goal), Verdict.UNDECIDED, reason=str(beyond))
    decision = decide(problem)
    verdict, point = decision.verdict, decision.counterexample
    texts = []
    if verdict in (Verdict.PROVED, Verdict.PARTIAL):
        texts = [statement.text for statement in problem.premises[len(question.givens) :]]
        texts += [f"{problem.unknowns.spell(problem.lower(f))} != 0" for f in decision.conditions]
    return ConclusionResult(
        problem.conclusion.text,
        verdict,
        conditions=tuple(Condition(text.replace("!=", "≠"), text) for text in dict.fromkeys(texts)),
        reason=_blame(problem) if verdict is Verdict.INCONSISTENT else _REASONS.get(verdict, ""),
        cases=describe_cases(problem, decision.witnesses) if decision.witnesses else (),
        counterexample=describe(point, problem) if point else None,
        tests=problem.tests() if details else (),
    )


def decide(problem: Problem) -> Decision:
    # Hypotheses in construction order are nearly a lex basis as they stand.
    hypotheses = problem.basis(problem.hypotheses, ("lex", "grevlex"))
    remark = "No: the basis is {1}." if hypotheses.is_unit else "Yes: the basis is not {1}."
    problem.record("Do the hypotheses have a solution?", problem.hypotheses, hypotheses, remark)
    if hypotheses.is_unit:
        return Decision(Verdict.INCONSISTENT, hypotheses)
    if unit := _refute_by_division(problem, hypotheses):
        return _proved(problem, hypotheses, unit)
    if never_holds_at_a_sample(problem, hypotheses):
        return _disproved(problem, hypotheses)
    system = problem.hypotheses + problem.denial
    orders = ("lex", "grevlex") if hypotheses.ring.order == "lex" else ("grevlex", "lex")
    failure = problem.basis(system, orders)
    if failure.is_unit:
        return _proved(problem, hypotheses, failure)
    if failure.ring.order != "lex":
        failure = failure_basis(problem)
    remark = "Yes. The members without a slack variable vanish wherever it fails."
    problem.record(_CAN_FAIL, system, failure, remark)
    if witnesses := find_witnesses(problem, hypotheses, failure):
        point = find_counterexample(problem, hypotheses)
        return Decision(Verdict.PARTIAL, hypotheses, failure, (), (), witnesses, point)
    return _disproved(problem, hypotheses)


def _refute_by_division(problem: Problem, hypotheses: Basis) -> Basis | None:
    for generator in problem.denial:
        with suppress(OutOfBudget):
            if unit := hypotheses.refute(generator.polynomial, Budget(_DIVISION_BUDGET)):
                return unit
    return None


def _proved(problem: Problem, hypotheses: Basis, unit: Basis) -> Decision:
    problem.record(_CAN_FAIL, problem.hypotheses + problem.denial, unit, "No: the basis is {1}.")
    assumed = [problem.lift(factor) for factor in stated_nonzero(problem.premises)]
    cancelled = (f for f in simplest_factors(unit.divided_by()) if f not in assumed)
    system, denial = polynomials_of(problem.hypotheses), polynomials_of(problem.denial)
    claim = Claim(tuple(system), tuple(denial), tuple(cancelled), problem.spare)
    return Decision(Verdict.PROVED, hypotheses, unit, *prune(claim, unit.ring))


def _disproved(problem: Problem, hypotheses: Basis) -> Decision:
    point = find_counterexample(problem, hypotheses)
    verdict = Verdict.DISPROVED if point else Verdict.UNDECIDED
    return Decision(verdict, hypotheses, counterexample=point)


def _blame(problem: Problem) -> str:
    """Name the premises that contradict each other, leaving out those easily seen to be idle."""
    kept = list(dict.fromkeys(generator.sentence for generator in problem.hypotheses))
    for sentence in kept[::-1]:
        others = [other for other in kept if other != sentence]
        system = polynomials_of(each for each in problem.hypotheses if each.sentence in others)
        with suppress(OutOfBudget):
            if Basis.of(problem.ring(), system, Budget(_BLAME_BUDGET)).is_unit:
                kept = others
    scope = " for independent parameters" if problem.parameters else ""
    return f"no solution{scope}: {'; '.join(kept)}"
