"""A script that repeats the tests in Singular, as a second opinion."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from jinja2 import Environment

from geoprover.geometry.polynomials import PolynomialForm, Row
from geoprover.geometry.theorem import Verdict
from geoprover.proof.direct import generators
from geoprover.proof.result import ConclusionResult, IdealTest, Line
from geoprover.proof.workings import Workings
from geoprover.report.derivation import form_of
from geoprover.report.entry import IndexEntry, tally
from geoprover.report.formats.templating import environment

# Beyond this many terms a script would pass a megabyte, and Singular would not finish it.
_MOST_TERMS = 25_000
_NAME = re.compile(r"[^\W\d_][\w'\u0300-\u036f]*")
# Singular reserves no name of this shape.
_SAFE_NAME = re.compile(r"[A-Za-z][0-9]*")


@dataclass(frozen=True)
class _System:
    """Generators in names that Singular accepts. The `optional` ones are added only if needed."""

    parameters: Sequence[str]
    variables: Sequence[str]
    renamed: dict[str, str]
    generators: Sequence[Line]
    optional: Sequence[Line] = ()
    basis: Sequence[str] = ()
    title: str = ""


@dataclass(frozen=True)
class _Check:
    """`repeats` are the tests the prover ran, and `denials` those of the unsolved equations."""

    found: ConclusionResult
    repeats: Sequence[_System]
    denials: Sequence[_System] | None
    too_large: bool


def _repeat(test: IdealTest) -> _System:
    names = (*test.parameters, *test.variables)
    unsafe = [name for name in names if not _SAFE_NAME.fullmatch(name)]
    renamed = {name: f"name{number}" for number, name in enumerate(unsafe, start=1)}

    def safe(formula: str) -> str:
        return _NAME.sub(lambda match: renamed.get(match[0], match[0]), formula)

    return _System(
        [safe(name) for name in test.parameters],
        [safe(name) for name in test.variables],
        renamed,
        [Line(safe(line.formula), line.sentence) for line in test.generators],
        basis=[safe(each) for each in test.basis],
        title=test.title,
    )


def _is_whole(test: IdealTest) -> bool:
    """Whether it was recorded with its basis, and with nothing left out for length."""
    formulas = (*test.basis, *(line.formula for line in test.generators))
    return bool(test.basis) and not any("…" in formula for formula in formulas)


def _terms(form: PolynomialForm) -> int:
    systems = ((*form.hypotheses, *form.subsidiaries, *denial) for denial in form.denials)
    return sum(len(row.polynomial) for system in systems for row in system)


def _denials(form: PolynomialForm, found: ConclusionResult) -> Iterator[_System]:
    def lines(rows: Sequence[Row]) -> list[Line]:
        return [Line(str(row.polynomial), row.sentence) for row in rows]

    # For contradictory hypotheses, the question is whether they alone give 1.
    for denial in [()] if found.verdict is Verdict.INCONSISTENT else form.denials:
        needed = (*form.hypotheses, *denial)
        optional = [row for row in generators(form, denial) if row not in needed]
        yield _System(form.parameters, form.variables, {}, lines(needed), lines(optional))


@cache
def _environment() -> Environment:
    # Users' text stands only in comments, which end with the line, and is put on one line.
    return environment(str, {})


def render(workings: Workings) -> str:
    checks = []
    for index, found in enumerate(workings.result.conclusions):
        form = form_of(workings, index)
        repeats = [_repeat(test) for test in found.tests if _is_whole(test)]
        too_large = form is not None and _terms(form) * len(workings.families) > _MOST_TERMS
        denials = list(_denials(form, found)) if form and not too_large else None
        checks.append(_Check(found, repeats, denials, too_large))
    return _environment().get_template("report.sing").render(result=workings.result, checks=checks)


def render_index(entries: Sequence[IndexEntry]) -> str:
    return _environment().get_template("index.sing").render(entries=entries, tally=tally(entries))
