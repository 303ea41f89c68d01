"""Compares what the prover said of a theorem with sampled figures."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from random import Random

from geoprover.geometry.syntax import Call, walk
from geoprover.geometry.theorem import Verdict
from geoprover.language import parse_expression
from soundness.counterexamples import confirms
from soundness.sampling import sample_figures
from soundness.statements import RESIDUALS


class Defect(StrEnum):
    """What a figure shows to be wrong."""

    FALSE_PROOF = "proved, but false in a general figure"
    MISSING_CONDITION = "proved, but false in a special figure that meets the conditions"
    VACUOUS_PROOF = "proved, but false in every figure, all of which the conditions exclude"
    FALSE_INCONSISTENCY = "inconsistent, but there is a general figure"
    FALSE_DISPROOF = "disproved, but true in a general figure"
    FALSE_ADVICE = "still false under the suggested hypothesis"
    CRASH = "crashed"


class Doubt(StrEnum):
    """What is worth counting but proves no defect, since sampling can miss a case."""

    NO_FIGURE = "proved, with no sampled figure to check"
    EXCLUDED_CASE = "proved, with a general figure excluded by the conditions"
    ALWAYS_TRUE = "partial or disproved, but with no counterexample, given or sampled"
    UNCONFIRMED = "a counterexample whose coordinates could not be confirmed"
    NEVER_TRUE = "partial, but false in every sampled figure"
    TIME_OUT = "out of time"


@dataclass(frozen=True)
class Finding:
    kind: Defect | Doubt
    evidence: str = ""


class Samples:
    """Figures of one theorem, drawn only when they are needed."""

    def __init__(self, theorem, seed):
        self.theorem = theorem
        self.seed = seed

    @cached_property
    def random(self):
        count, attempts = (16, 60) if self.theorem.hypotheses else (40, 120)
        return sample_figures(self.theorem, Random(self.seed), count, attempts)

    @cached_property
    def general(self):
        return [figure for figure in self.random if figure.is_general]

    @cached_property
    def special(self):
        return sample_figures(self.theorem, Random(self.seed), 40, 100, lattice=True)


def converse_of(theorem):
    return replace(theorem, hypotheses=theorem.conclusions, conclusions=theorem.hypotheses)


def audit(theorem, result, seed=0):
    """Everything that the figures have against the result."""
    samples = {False: Samples(theorem, seed), True: Samples(converse_of(theorem), seed)}
    findings = []
    for conclusion in result.conclusions:
        goal = parse_expression(conclusion.statement)
        listed = (*result.conditions, *conclusion.conditions)
        conditions = [parse_expression(condition.statement) for condition in listed]
        figures = samples[conclusion.converse]
        if conclusion.verdict == Verdict.PROVED:
            findings += _audit_proof(goal, conditions, figures)
        elif conclusion.verdict in (Verdict.PARTIAL, Verdict.DISPROVED):
            findings += _audit_refusal(goal, conditions, conclusion, figures)
        elif conclusion.verdict == Verdict.INCONSISTENT:
            meaningful = [figure for figure in figures.general if figure.truth(goal) is not None]
            findings += _first(Defect.FALSE_INCONSISTENCY, meaningful)
    return findings


def _audit_proof(goal, conditions, samples):
    failing = _where(goal, False, samples.general)
    if admitted := [figure for figure in failing if figure.meets(conditions)]:
        return _first(Defect.FALSE_PROOF, admitted)
    if failing and len(failing) == len(samples.general):
        return _first(Defect.VACUOUS_PROOF, failing)
    special = _where(goal, False, samples.random + samples.special)
    findings = _first(Defect.MISSING_CONDITION, [f for f in special if f.meets(conditions)])
    findings += _first(Doubt.EXCLUDED_CASE, failing)
    if not any(figure.meets(conditions) for figure in _where(goal, True, samples.random)):
        findings.append(Finding(Doubt.NO_FIGURE))
    return findings


def _audit_refusal(goal, conditions, conclusion, samples):
    true, false = _where(goal, True, samples.general), _where(goal, False, samples.general)
    if conclusion.verdict == Verdict.DISPROVED and true and _is_equation(goal):
        return _first(Defect.FALSE_DISPROOF, true)
    findings = []
    for case in conclusion.cases:
        if case.hypothesis:
            assumed = [parse_expression(case.hypothesis), *conditions]
            findings += _first(Defect.FALSE_ADVICE, [f for f in false if f.meets(assumed)])
    # Sampling misses a thin set of counterexamples, such as those to a negated equation.
    offered = conclusion.counterexample if samples.theorem.definitions else None
    if offered and not confirms(samples.theorem, goal, offered):
        findings.append(Finding(Doubt.UNCONFIRMED, str(offered)))
    if true and not false and not offered:
        findings.append(Finding(Doubt.ALWAYS_TRUE))
    if false and not true and conclusion.verdict == Verdict.PARTIAL:
        findings.append(Finding(Doubt.NEVER_TRUE))
    return findings


def _is_equation(statement):
    """One counterexample disproves a statement of order, but not an equation."""
    if statement.function in ("and", "or"):
        return all(map(_is_equation, statement.arguments))
    words = {part.function for part in walk(statement) if isinstance(part, Call)}
    return statement.function in RESIDUALS and not words & {"between", "segment", "ray"}


def _where(statement, truth, figures):
    return [figure for figure in figures if figure.truth(statement) is truth]


def _first(kind, figures):
    return [Finding(kind, figure.describe()) for figure in figures[:1]]
