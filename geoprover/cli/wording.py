"""A result in words for a pupil, and in fields for a program."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from geoprover.cli.outcome import Outcome
from geoprover.geometry.english import English
from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Verdict
from geoprover.proof.result import ConclusionResult, Counterexample, Result, Value

_LONGEST_EXACT_VALUE = 60


def outcome_of(result: Result) -> Outcome:
    theorem = result.theorem
    english = English(theorem)
    stated = {spell(each): each for each in (*theorem.hypotheses, *theorem.conclusions)}
    sentences = [
        english.say(stated[each.statement]) if each.statement in stated else each.statement
        for each in result.conclusions
    ]
    findings = {
        "conditions": [asdict(each) for each in result.conditions],
        "conclusions": list(map(_fields, result.conclusions, sentences)),
        "method": result.method,
        "reason": result.reason,
    }
    explanation = tuple(_explain(result, sentences))
    return Outcome(
        theorem.name,
        theorem.position,
        result.verdict,
        seconds=result.seconds,
        explanation=explanation,
        findings=findings,
    )


def _fields(conclusion: ConclusionResult, sentence: str) -> dict[str, Any]:
    fields = asdict(conclusion)
    del fields["tests"]
    return {"text": sentence, **fields}


def _explain(result: Result, sentences: Sequence[str]) -> Iterator[str]:
    if result.verdict is Verdict.INCONSISTENT:
        yield result.reason
        return
    for conclusion, sentence in zip(result.conclusions, sentences, strict=True):
        label = "conversely, " * conclusion.converse + sentence
        mixed = any(other.verdict is not result.verdict for other in result.conclusions)
        yield f"{conclusion.verdict}: {label}" if mixed else label
        yield from _indented(_details(conclusion))
    if result.conditions:
        yield "provided that"
        yield from _indented(condition.text for condition in result.conditions)


def _details(conclusion: ConclusionResult) -> Iterator[str]:
    if conclusion.reason:
        yield conclusion.reason
    fails = "fails" if conclusion.counterexample else "is not proved"
    for case in conclusion.cases:
        yield f"it {'holds' if case.holds else fails} {case.text}"
        if case.hypothesis:
            yield f"  to prove it, add the hypothesis: {case.hypothesis}"
    if conclusion.counterexample:
        yield from _counterexample(conclusion.counterexample)


def _counterexample(found: Counterexample) -> Iterator[str]:
    yield f"counterexample: {found.text}".strip()
    lines = [_value(value) for value in found.values]
    yield from _indented(lines)
    # A definition uses only those before it.
    needed: list[str] = []
    for definition in reversed(found.where):
        symbol = re.compile(rf"\b{re.escape(definition.split()[0])}\b")
        if any(symbol.search(line.split(" ", 1)[1]) for line in (*lines, *needed)):
            needed.insert(0, definition)
    yield from (f"  where {definition}" for definition in needed)


def _value(value: Value) -> str:
    exact, rounded = (
        parts[0] if len(parts) == 1 else f"({', '.join(parts)})"
        for parts in (value.exact, value.approximate)
    )
    if len(exact) > _LONGEST_EXACT_VALUE:
        return f"{value.name} ≈ {rounded}"
    is_rational = not any(character.isalpha() for character in exact)
    return f"{value.name} = {exact}" + ("" if is_rational else f" ≈ {rounded}")


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)
