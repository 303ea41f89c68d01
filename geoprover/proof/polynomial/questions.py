"""The implications that a polynomial statement asks about."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mpoly

from geoprover.algebra.emptiness import simplest_factors
from geoprover.geometry.syntax import Expression
from geoprover.geometry.theorem import Theorem
from geoprover.proof.polynomial.formulas import Atom, Statement, kept_from_zero, read_statement
from geoprover.proof.polynomial.problem import Problem, Unknowns


@dataclass(frozen=True)
class Question:
    theorem: Theorem
    givens: tuple[Expression, ...]
    goal: Expression
    converse: bool

    def pose(self, *, records: bool = False) -> Problem:
        """The givens are the first premises. May raise `BeyondMethod`."""
        unknowns = Unknowns(self.theorem.variables, self.theorem.parameters)
        conclusion, *premises = (
            read_statement(each, unknowns.names, unknowns.context)
            for each in (self.goal, *self.givens, *self.theorem.nondegenerate)
        )
        premises += _denominators(unknowns, premises, conclusion)
        return Problem(unknowns, premises, conclusion, records=records)


def questions_of(theorem: Theorem) -> list[Question]:
    """One for each conclusion and, if `converse` is set, then for each hypothesis."""
    questions = [Question(theorem, theorem.hypotheses, c, False) for c in theorem.conclusions]
    if theorem.converse:
        questions += [Question(theorem, theorem.conclusions, h, True) for h in theorem.hypotheses]
    return questions


def stated_nonzero(premises: Sequence[Statement]) -> list[fmpz_mpoly]:
    return simplest_factors(p for premise in premises for p in kept_from_zero(premise.formula))


def _denominators(
    unknowns: Unknowns, premises: Sequence[Statement], conclusion: Statement
) -> list[Statement]:
    """That no denominator vanishes, unless a premise says so already."""
    needed = (each for statement in (*premises, conclusion) for each in statement.denominators)
    stated = stated_nonzero(premises)
    return [
        Statement(f"{unknowns.spell(factor)} != 0", Atom(factor, vanishes=False))
        for factor in simplest_factors(needed)
        if factor not in stated
    ]
