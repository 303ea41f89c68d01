"""What a proof attempt found. Plain values, which pass between processes and into JSON."""

from collections.abc import Iterable
from dataclasses import dataclass

from geoprover.geometry.theorem import Theorem, Verdict


@dataclass(frozen=True)
class Condition:
    """A nondegeneracy condition, in words and in the theorem language."""

    text: str
    statement: str


@dataclass(frozen=True)
class Case:
    """Part of the figures, in words.

    `hypothesis`, where one was found, is a statement that makes the conclusion `proved` when it
    is added to the hypotheses.
    """

    text: str
    holds: bool
    hypothesis: str = ""


@dataclass(frozen=True)
class Value:
    """A name's value: one entry for a number, two for a point.

    `exact` uses `sqrt`, `atan2` in degrees, and symbols from the counterexample's `where`.
    """

    name: str
    exact: tuple[str, ...]
    approximate: tuple[str, ...]


@dataclass(frozen=True)
class Counterexample:
    """Values that meet the hypotheses and break the conclusion, checked exactly."""

    values: tuple[Value, ...]
    where: tuple[str, ...] = ()
    text: str = ""


@dataclass(frozen=True)
class Line:
    """A polynomial or a formula, in the language's syntax, beside the sentence it stands for."""

    formula: str
    sentence: str


@dataclass(frozen=True)
class IdealTest:
    """One run of the Nullstellensatz test: the generators given, and the basis that came out."""

    title: str
    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    order: str
    generators: tuple[Line, ...]
    basis: tuple[str, ...]
    solved: tuple[Line, ...] = ()
    remark: str = ""


@dataclass(frozen=True)
class ConclusionResult:
    """The verdict on one conclusion. `tests` is filled only when details were asked for."""

    statement: str
    verdict: Verdict
    conditions: tuple[Condition, ...] = ()
    reason: str = ""
    cases: tuple[Case, ...] = ()
    counterexample: Counterexample | None = None
    converse: bool = False
    tests: tuple[IdealTest, ...] = ()


@dataclass(frozen=True)
class Result:
    """The verdict on a theorem. `reason` explains `inconsistent` and `undecided`."""

    theorem: Theorem
    verdict: Verdict
    conditions: tuple[Condition, ...]
    conclusions: tuple[ConclusionResult, ...]
    seconds: float
    method: str
    reason: str = ""

    def _repr_html_(self) -> str | None:
        """What Jupyter shows. A report proves again, so what was left undecided stays as text."""
        if self.verdict is Verdict.UNDECIDED:
            return None
        from geoprover.report import report_html

        return report_html(self.theorem, method=self.method)


def overall_verdict(conclusions: Iterable[ConclusionResult]) -> Verdict:
    found = {conclusion.verdict for conclusion in conclusions}
    return next((verdict for verdict in Verdict if verdict in found), Verdict.UNDECIDED)
