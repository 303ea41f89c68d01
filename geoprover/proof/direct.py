"""The textbook test: Buchberger's algorithm on the coordinatizer's polynomials as they stand."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mpoly

from geoprover.algebra.budget import Budget, race
from geoprover.algebra.groebner import groebner_basis
from geoprover.geometry.polynomials import PolynomialForm, Row
from geoprover.proof.result import IdealTest, Line

NEEDS_SIGNS = "the basis is not {1}: the proof needs signs or real numbers, which auto can use"


class _TooFewRows(Exception):
    """Without the subsidiary conditions the basis is not {1}."""


@dataclass(frozen=True)
class _Plan:
    rows: tuple[Row, ...]
    order: str
    complete: bool


def run_tests(form: PolynomialForm) -> list[IdealTest]:
    """A test for each way in which the conclusion could fail, up to the first that is not {1}."""
    tests = []
    for number, denial in enumerate(form.denials, start=1):
        part = f" (part {number} of {len(form.denials)})" if len(form.denials) > 1 else ""
        plan, basis = _basis(form, denial)
        unit = _is_unit(basis)
        tests.append(
            IdealTest(
                f"Can the conclusion fail{part}?",
                tuple(name for name in form.variables if name in _symbols(plan.rows)),
                form.parameters,
                plan.order,
                tuple(Line(str(row.polynomial), row.sentence) for row in plan.rows),
                tuple(map(str, basis)),
                remark="No: the basis is {1}." if unit else "The basis is not {1}.",
            )
        )
        if not unit:
            break
    return tests


def generators(form: PolynomialForm, denial: Sequence[Row]) -> tuple[Row, ...]:
    """The rows of one test. A condition on the parameters alone is a unit, and is left out."""
    variables = {name for name in form.variables if not name.startswith("z")}
    subsidiaries = [row for row in form.subsidiaries if _symbols([row]) & variables]
    return (*form.hypotheses, *subsidiaries, *denial)


def _symbols(rows: Sequence[Row]) -> set[str]:
    return {
        name
        for row in rows
        for name, degree in zip(
            row.polynomial.context().names(), row.polynomial.degrees(), strict=True
        )
        if degree > 0
    }


def _basis(form: PolynomialForm, denial: Sequence[Row]) -> tuple[_Plan, list[fmpz_mpoly]]:
    """No order is best for all theorems, and most need no subsidiary row, so they race."""
    complete, bare = generators(form, denial), (*form.hypotheses, *denial)
    plans = [_Plan(complete, order, True) for order in ("lex", "grevlex")]
    if len(bare) < len(complete):
        plans = [_Plan(bare, order, False) for order in ("lex", "grevlex")] + plans

    def attempt(plan: _Plan, budget: Budget) -> tuple[_Plan, list[fmpz_mpoly]]:
        polynomials = [row.polynomial for row in plan.rows]
        basis = groebner_basis(
            polynomials, parameters=form.parameters, order=plan.order, budget=budget
        )
        if not _is_unit(basis) and not plan.complete:
            raise _TooFewRows
        return plan, basis

    try:
        return race(plans, attempt)
    except _TooFewRows:
        return race([plan for plan in plans if plan.complete], attempt)


def _is_unit(basis: list[fmpz_mpoly]) -> bool:
    return len(basis) == 1 and basis[0].is_one()
