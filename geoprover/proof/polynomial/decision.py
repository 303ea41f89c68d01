"""The verdict on a polynomial statement, by Hilbert's Nullstellensatz over Q(parameters)."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.emptiness import irreducible_factors, sufficient_conditions
from geoprover.algebra.groebner import Basis
from geoprover.geometry.syntax import Expression, spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.polynomial.cases import (
    failure_basis,
    never_holds_at_a_sample,
    split_into_cases,
)
from geoprover.proof.polynomial.counterexample import find_counterexample
from geoprover.proof.polynomial.formulas import (
    Atom,
    BeyondMethod,
    Statement,
    kept_from_zero,
    read_statement,
)
from geoprover.proof.polynomial.problem import Problem, Unknowns, polynomials_of
from geoprover.proof.result import Case, ConclusionResult, Condition

_DIVISION_BUDGET = 20_000_000
_BLAME_BUDGET = 200_000
_CAN_FAIL = "Can the conclusion fail?"


def decide_polynomial(theorem: Theorem, *, details: bool = False) -> tuple[ConclusionResult, ...]:
    """A verdict for each conclusion and, if `converse` is set, then for each hypothesis."""
    unknowns = Unknowns(theorem.variables, theorem.parameters)

    def read(expressions: Sequence[Expression]) -> list[Statement]:
        return [read_statement(each, unknowns.names, unknowns.context) for each in expressions]

    def decide(givens: Sequence[Expression], goal: Expression) -> ConclusionResult:
        try:
            (conclusion,), hypotheses = read([goal]), read(givens)
            subsidiary = read(theorem.nondegenerate)
            subsidiary += _denominators(unknowns, [*hypotheses, *subsidiary], conclusion)
            problem = Problem(unknowns, hypotheses + subsidiary, conclusion)
            result = _decide(problem)
        except BeyondMethod as beyond:
            return ConclusionResult(spell(goal), Verdict.UNDECIDED, reason=str(beyond))
        if result.verdict in (Verdict.PROVED, Verdict.PARTIAL):
            stated = [Condition(statement.text, statement.text) for statement in subsidiary]
            result = replace(result, conditions=tuple(dict.fromkeys([*stated, *result.conditions])))
        return replace(result, tests=problem.tests()) if details else result

    results = [decide(theorem.hypotheses, conclusion) for conclusion in theorem.conclusions]
    for hypothesis in theorem.hypotheses if theorem.converse else ():
        results.append(replace(decide(theorem.conclusions, hypothesis), converse=True))
    return tuple(results)


def _denominators(
    unknowns: Unknowns, premises: Sequence[Statement], conclusion: Statement
) -> list[Statement]:
    """That no denominator vanishes, unless a premise says so already."""
    needed = (each for statement in (*premises, conclusion) for each in statement.denominators)
    stated = _stated_nonzero(premises)
    return [
        Statement(f"{unknowns.spell(factor)} != 0", Atom(factor, vanishes=False))
        for factor in irreducible_factors(needed)
        if factor not in stated
    ]


def _stated_nonzero(premises: Sequence[Statement]) -> list[fmpz_mpoly]:
    return irreducible_factors(p for premise in premises for p in kept_from_zero(premise.formula))


def _decide(problem: Problem) -> ConclusionResult:
    # Hypotheses in construction order are nearly a lex basis as they stand.
    hypotheses = problem.basis(problem.hypotheses, ("lex", "grevlex"))
    remark = "No: the basis is {1}." if hypotheses.is_unit else "Yes: the basis is not {1}."
    problem.record("Do the hypotheses have a solution?", problem.hypotheses, hypotheses, remark)
    if hypotheses.is_unit:
        return ConclusionResult(
            problem.conclusion.text, Verdict.INCONSISTENT, reason=_blame(problem)
        )
    if unit := _refute_by_division(problem, hypotheses):
        return _proved(problem, unit)
    if never_holds_at_a_sample(problem, hypotheses):
        return _not_proved(problem, hypotheses, ())
    system = problem.hypotheses + problem.denial
    failure = problem.basis(system, ("grevlex", "lex"))
    if failure.is_unit:
        return _proved(problem, failure)
    if failure.ring.order != "lex":
        failure = failure_basis(problem)
    remark = "Yes. The members without a slack variable vanish wherever it fails."
    problem.record(_CAN_FAIL, system, failure, remark)
    return _not_proved(problem, hypotheses, split_into_cases(problem, hypotheses, failure))


def _refute_by_division(problem: Problem, hypotheses: Basis) -> Basis | None:
    for generator in problem.denial:
        with suppress(OutOfBudget):
            if unit := hypotheses.refute(generator.polynomial, Budget(_DIVISION_BUDGET)):
                return unit
    return None


def _proved(problem: Problem, unit: Basis) -> ConclusionResult:
    system = problem.hypotheses + problem.denial
    problem.record(_CAN_FAIL, system, unit, "No: the basis is {1}.")
    assumed = [problem.lift(factor) for factor in _stated_nonzero(problem.premises)]
    factors = sufficient_conditions(polynomials_of(system), unit, assumed, problem.spare)
    texts = [f"{problem.unknowns.spell(problem.lower(factor))} != 0" for factor in factors]
    conditions = tuple(Condition(text, text) for text in texts)
    return ConclusionResult(problem.conclusion.text, Verdict.PROVED, conditions)


def _not_proved(problem: Problem, hypotheses: Basis, cases: tuple[Case, ...]) -> ConclusionResult:
    example = find_counterexample(problem, hypotheses)
    if cases:
        verdict, reason = Verdict.PARTIAL, "it holds on some of the solutions, and fails on others"
    elif example:
        verdict, reason = Verdict.DISPROVED, "it fails in general on every component"
    else:
        verdict, reason = Verdict.UNDECIDED, "it fails in general, but no counterexample was found"
    return ConclusionResult(
        problem.conclusion.text, verdict, reason=reason, cases=cases, counterexample=example
    )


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
