"""Whether a conclusion that fails somewhere holds on a whole component of the hypotheses.

Let J be the ideal of the solutions at which the conclusion fails. Where a member of J is not zero,
the conclusion holds. If all of J vanishes on all solutions, failure is dense in every component.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from math import prod
from random import Random

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.algebra.emptiness import simplest_factors, size
from geoprover.algebra.groebner import Basis
from geoprover.algebra.orders import eliminating
from geoprover.algebra.ring import Ring
from geoprover.proof.polynomial.formulas import count_inequations
from geoprover.proof.polynomial.problem import Generator, Problem, polynomials_of
from geoprover.proof.polynomial.samples import general_values
from geoprover.proof.result import Case

_SAMPLES = 2
_TIDYING_BUDGET = 200_000


def never_holds_at_a_sample(problem: Problem, hypotheses: Basis) -> bool:
    """A quick and exact sign that the conclusion holds on no component.

    Where the leading coefficients do not vanish, finitely many solutions cannot escape to infinity.
    Equations that held on a component would then hold at a solution for every such sample.
    """
    unused = hypotheses.ring.variables[: problem.first_premise_slack]
    finite = set(hypotheses.unbounded_variables()) <= set(unused)
    if not (problem.parameters and finite) or count_inequations(problem.conclusion.formula):
        return False
    claimed = problem.equations(problem.conclusion.formula, iter(()))
    system = [Generator(each, "from the hypotheses") for each in hypotheses.polynomials()]
    system += [Generator(each, problem.conclusion.text) for each in claimed]
    for values in islice(general_values(hypotheses, Random(0)), _SAMPLES):
        sample = [Generator(each.polynomial.subs(values), each.sentence) for each in system]
        basis = Basis.of(Ring(problem.context), polynomials_of(sample))
        if basis.is_unit:
            named = zip(problem.unknowns.parameters, values.values(), strict=True)
            problem.record(
                "Can the conclusion hold at " + ", ".join(f"{u} = {v}" for u, v in named) + "?",
                sample,
                basis,
                "No. The solutions are finitely many and stay finite at these values, "
                "so it holds on no component.",
            )
            return True
    return False


def failure_basis(problem: Problem) -> Basis:
    """The basis of the hypotheses and the denial, in an order that eliminates the slack."""
    count = problem.slack_count + len(problem.unknowns.variables)
    orders = (eliminating(problem.slack_count, count), "lex")
    return problem.basis(problem.hypotheses + problem.denial, orders)


def find_witnesses(problem: Problem, hypotheses: Basis, failure: Basis) -> list[fmpz_mpoly]:
    """Polynomials that vanish on every failure, but not on every solution."""
    eliminated = [
        polynomial
        for polynomial in failure.polynomials()
        if not any(polynomial.degrees()[: problem.slack_count])
    ]
    witnesses: list[fmpz_mpoly] = []
    for candidate in sorted(map(_square_free, eliminated), key=size):
        somewhere = Generator(candidate * problem.spare - 1, "the case is not empty")
        if hypotheses.refute(somewhere.polynomial):
            continue
        if witnesses:
            if not _is_covered(problem, witnesses, somewhere):
                witnesses.append(candidate)
            continue
        system = [*problem.hypotheses, somewhere]
        basis = problem.basis(system, ("grevlex", "lex"))
        if not basis.is_unit:
            remark = "Yes. This polynomial vanishes on every failure, but not on every solution."
            problem.record("Does the conclusion hold on a whole component?", system, basis, remark)
            witnesses.append(candidate)
    return witnesses


def describe_cases(problem: Problem, witnesses: Sequence[fmpz_mpoly]) -> tuple[Case, Case]:
    texts = [_spell_factored(problem, witness) for witness in witnesses]
    good = " or ".join(f"{text} != 0" for text in texts)
    bad = " and ".join(f"{text} = 0" for text in texts)
    return Case(f"where {good}", True, good), Case(f"where {bad}", False)


def _is_covered(problem: Problem, witnesses: list[fmpz_mpoly], somewhere: Generator) -> bool:
    """Whether it is cheap to see that one more witness would add no solutions to the case."""
    system = [*polynomials_of(problem.hypotheses), *witnesses, somewhere.polynomial]
    with suppress(OutOfBudget):
        return Basis.of(problem.ring(), system, Budget(_TIDYING_BUDGET)).is_unit
    return False


def _square_free(polynomial: fmpz_mpoly) -> fmpz_mpoly:
    return prod(simplest_factors([polynomial]), start=polynomial.context().constant(1))


def _spell_factored(problem: Problem, polynomial: fmpz_mpoly) -> str:
    factors = simplest_factors([problem.lower(polynomial)])
    spell = problem.unknowns.spell
    return "*".join(f"({spell(f)})" if len(f) > 1 and factors[1:] else spell(f) for f in factors)
