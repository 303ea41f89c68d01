"""Evidence for the verdicts on a polynomial statement, for `checker.ideals` to verify.

That module describes the format. Everything here is plain lists, maps and strings.
"""

import re
from collections.abc import Sequence
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from geoprover.algebra.buchberger import Buchberger
from geoprover.algebra.budget import Budget
from geoprover.algebra.division import Element, ancestry
from geoprover.algebra.emptiness import Exclusion
from geoprover.algebra.factoring import factor, irreducible_factors
from geoprover.algebra.groebner import Basis, elements_of
from geoprover.algebra.points import AlgebraicPoint
from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.polynomial.decision import Decision, decide
from geoprover.proof.polynomial.formulas import BeyondMethod
from geoprover.proof.polynomial.problem import Problem, polynomials_of
from geoprover.proof.polynomial.questions import Question, questions_of
from geoprover.proof.polynomial.samples import sample_points

__all__ = ["certify_polynomial", "polynomial_forms"]

Json = dict[str, Any]

_ATTEMPTS = 1000
_IN_T = fmpz_mpoly_ctx.get(("t",))


def polynomial_forms(theorem: Theorem) -> list[Json | None]:
    """The equations of each conclusion, found with no search; None if it has none."""
    problems = (_posed(question) for question in questions_of(theorem))
    return [_Writer(problem).form() if problem else None for problem in problems]


def certify_polynomial(theorem: Theorem) -> list[Json]:
    """An entry for each result of `decide_polynomial`. An undecided one has no evidence."""
    entries = []
    for question in questions_of(theorem):
        entry = {
            "statement": spell(question.goal),
            "converse": question.converse,
            "verdict": Verdict.UNDECIDED.value,
            "form": None,
            "evidence": None,
        }
        if problem := _posed(question):
            writer, decision = _Writer(problem), decide(problem)
            entry |= {"verdict": decision.verdict.value, "form": writer.form()}
            entry |= {"evidence": writer.evidence(decision)}
        entries.append(entry)
    return entries


def _posed(question: Question) -> Problem | None:
    try:
        return question.pose(records=True)
    except BeyondMethod:
        return None


class _Writer:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        names = problem.names()
        if not all(re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name) for name in names):
            names = problem.context.names()
        self._named = fmpz_mpoly_ctx.get(names)
        self._hypotheses = polynomials_of(problem.hypotheses)
        self._denied = self._hypotheses + polynomials_of(problem.denial)

    def _text(self, polynomial: fmpz_mpoly) -> str:
        return str(polynomial.compose(*self._named.gens(), ctx=self._named))

    def _texts(self, polynomials: Sequence[fmpz_mpoly]) -> list[str]:
        return [self._text(polynomial) for polynomial in polynomials]

    def form(self) -> Json:
        names = list(self._named.names())
        return {
            "names": names,
            "parameters": names[len(names) - len(self._problem.parameters) :],
            "hypotheses": self._texts(self._hypotheses),
            "denial": self._texts(self._denied[len(self._hypotheses) :]),
        }

    def evidence(self, decision: Decision) -> Json | None:
        if decision.verdict is Verdict.UNDECIDED:
            return None
        conditions, failure = decision.conditions, decision.failure
        evidence: Json = {}
        if decision.verdict is Verdict.INCONSISTENT:
            conditions = irreducible_factors(decision.hypotheses.divided_by())
            evidence["refutation"] = self._refutation(self._hypotheses, decision.hypotheses, [])
        elif decision.verdict is Verdict.PROVED and failure:
            cases = self._stated_cases(failure, decision)
            cases += [self._case(exclusion) for exclusion in decision.exclusions]
            evidence["refutation"] = self._refutation(self._denied, failure, cases)
            evidence["solution"] = self._solution(decision.hypotheses, conditions)
        elif failure:
            units = [self._unit_where(witness, failure) for witness in decision.witnesses]
            conditions = irreducible_factors(f for unit in units for f in unit.divided_by())
            evidence["holds"] = [
                {
                    "nonzero": self._text(witness),
                    "refutation": self._refutation(self._denied, unit, []),
                    "solution": self._solution(decision.hypotheses, conditions, witness),
                }
                for witness, unit in zip(decision.witnesses, units, strict=True)
            ]
        if decision.counterexample:
            evidence["counterexample"] = self._point(decision.counterexample)
        return {"conditions": self._texts(conditions), **evidence}

    def _unit_where(self, witness: fmpz_mpoly, failure: Basis) -> Basis:
        inverse = witness * self._problem.spare - 1
        ring = failure.ring
        run = Buchberger(ring, [*failure.elements, *elements_of(ring, [inverse])], Budget())
        return failure.refute(inverse) or Basis(ring, tuple(run.run()))

    def _stated_cases(self, unit: Basis, decision: Decision) -> list[Json]:
        """For a factor f that a hypothesis g = f*p*z - 1 keeps from zero, 1 is p*z*f - g."""
        settled = [*decision.conditions, *(each.factor for each in decision.exclusions)]
        cases = []
        for zero in irreducible_factors(unit.divided_by()):
            if zero not in settled:
                g = next(g for g in self._hypotheses if ((g + 1) % zero).is_zero())
                parts = [[self._denied.index(g), "-1"]]
                parts += [[len(self._denied), self._text((g + 1) / zero)]]
                steps = [{"polynomial": "1", "times": [], "sum": parts}]
                refutation = {"cases": [], "inverted": "1", "steps": steps}
                cases.append({"zero": self._text(zero), "refutation": refutation})
        return cases

    def _case(self, exclusion: Exclusion) -> Json:
        claim = exclusion.claim
        unit = claim.unit(exclusion.ring.recording(), Budget())
        assert unit is not None, "the same derivation was found before"
        system = [*self._denied, *claim.system[len(self._hypotheses) :]]
        cases = [self._case(exception) for exception in exclusion.exceptions]
        refutation = self._refutation(system, unit, cases)
        return {"zero": self._text(exclusion.factor), "refutation": refutation}

    def _refutation(self, system: Sequence[fmpz_mpoly], unit: Basis, cases: list[Json]) -> Json:
        ring, spare = unit.ring, self._problem.spare
        inverted = "1"
        numbers: dict[Element, int] = {}
        steps: list[Json] = []
        for element in ancestry(unit.elements):
            parts = [
                [numbers[parent], self._text(ring.restore(cofactor))]
                for parent, cofactor in zip(element.parents, element.cofactors, strict=True)
                if not cofactor.is_zero()
            ]
            if not element.parents:
                generator = ring.restore(element.content * element.polynomial)
                if generator not in system:
                    inverted = self._text((generator + 1) / spare)
                parts = [[[*system, generator].index(generator), "1"]]
            numbers[element] = len(system) + 1 + len(steps)
            polynomial = self._text(ring.restore(element.polynomial))
            times = self._texts(_factors(ring.restore(element.content)))
            steps.append({"polynomial": polynomial, "times": times, "sum": parts})
        return {"cases": cases, "inverted": inverted, "steps": steps}

    def _solution(
        self, hypotheses: Basis, conditions: Sequence[fmpz_mpoly], witness: fmpz_mpoly | int = 1
    ) -> Json:
        system = [*self._hypotheses, self._problem.spare * witness - 1]
        points = filter(None, sample_points(hypotheses, system, _ATTEMPTS))
        return self._point(next(p for p in points if not any(map(p.is_zero_of, conditions))))

    def _point(self, point: AlgebraicPoint) -> Json:
        values = {
            name: [_in_t(value.numer()), str(value.denom())]
            for name, value in zip(self._named.names(), point.coordinates, strict=True)
        }
        return {"root_of": _in_t(point.minimal_polynomial), "values": values}


def _factors(content: fmpz_mpoly) -> list[fmpz_mpoly]:
    """Irreducible polynomials, and a number unless it is 1, whose product is the content."""
    factors = [each for each, power in factor(content) for _ in range(power)]
    for each in factors:
        content /= each
    return factors if content.is_one() else [content, *factors]


def _in_t(polynomial: fmpz_poly) -> str:
    return str(_IN_T.from_dict({(i,): c for i, c in enumerate(polynomial.coeffs()) if c}))
