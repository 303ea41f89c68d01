"""The top of a report: what is claimed, and what was found."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from geoprover.geometry.english import English
from geoprover.geometry.syntax import Call, Expression, Name
from geoprover.geometry.theorem import Definition, Theorem, Verdict
from geoprover.proof.result import Case, ConclusionResult, Counterexample, Result, Value
from geoprover.report.model import (
    Block,
    Code,
    Formula,
    Heading,
    Listing,
    Names,
    Paragraph,
    Row,
    Sentence,
    Table,
    Text,
)
from geoprover.report.prose import Prose

_FREE = Call("free", ())
_MEANINGS = {
    Verdict.PARTIAL: "True in some cases, but not shown to be true in all.",
    Verdict.DISPROVED: "False in general, as an exact counterexample shows.",
    Verdict.INCONSISTENT: "The hypotheses cannot be met: ",
    Verdict.UNDECIDED: "Neither proved nor disproved: ",
}


def summary(result: Result, prose: Prose) -> Text:
    if result.verdict is Verdict.PROVED:
        return (
            f"True wherever the {'conditions below' if result.conditions else 'hypotheses'} hold.",
        )
    if result.verdict is Verdict.PARTIAL and any(c.counterexample for c in result.conclusions):
        return ("True in some cases, and false in others.",)
    reason = (*prose.text(result.reason), ".") if result.reason else ()
    return (_MEANINGS[result.verdict], *reason)


def claims_of(theorem: Theorem) -> list[Expression]:
    """The statement behind each of a result's conclusions."""
    return [*theorem.conclusions, *(theorem.hypotheses if theorem.converse else ())]


def statement(theorem: Theorem, prose: Prose) -> Iterator[Block]:
    givens = list(_definitions(theorem, prose))
    kind = "real" if theorem.definitions else "complex"
    for names, adjective in ((theorem.variables, kind), (theorem.parameters, f"arbitrary {kind}")):
        if names:
            article = "an" if adjective[0] == "a" else "a"
            noun = (
                f" are {adjective} numbers"
                if len(names) > 1
                else f" is {article} {adjective} number"
            )
            givens.insert(0, Sentence((*_listed(names), noun)))
    assumed = (*theorem.hypotheses, *theorem.nondegenerate)
    lists = (
        ("Given", givens),
        ("Suppose that", [prose.statement(each) for each in assumed]),
        ("Then", [prose.statement(each) for each in theorem.conclusions]),
    )
    yield from (Listing(lead, tuple(items)) for lead, items in lists if items)
    if theorem.converse:
        yield Paragraph(("And conversely: the hypotheses follow from the conclusions.",))


def _listed(names: Sequence[str]) -> Text:
    return tuple(span for name in names for span in (", ", Names((name,))))[1:]


def _definitions(theorem: Theorem, prose: Prose) -> Iterator[Sentence]:
    english = English(theorem)
    for free, run in groupby(theorem.definitions, lambda each: each.expression == _FREE):
        definitions = list(run)
        if free and len(definitions) > 1:
            names = [each.name for each in definitions]
            topic = ", ".join(names)
            prose.mentions[topic] = [Name(name) for name in names]
            yield Sentence((*_listed(names), " are any points"), topic)
        else:
            yield from (_definition(each, english, prose) for each in definitions)


def _definition(definition: Definition, english: English, prose: Prose) -> Sentence:
    expression = definition.expression
    article = "the line " if isinstance(expression, Call) and expression.function == "line" else ""
    meaning = prose.text(f" is {article}{english.say(expression)}")
    return Sentence((Names((definition.name,)), *meaning), definition.name)


def conditions(result: Result, prose: Prose) -> Iterator[Block]:
    if result.conditions:
        yield Heading(("Conditions",))
        items = (prose.sentence(each.text, each.statement) for each in result.conditions)
        yield Listing("Provided that", tuple(items))


def claim_title(found: ConclusionResult, claim: Sentence) -> Text:
    return ("Conversely, ", *claim.text) if found.converse else claim.text


def doubt(result: Result, index: int, prose: Prose) -> Iterator[Block]:
    """What stands against a conclusion, up to the numbers of its counterexample."""
    found, several = result.conclusions[index], len(result.conclusions) > 1
    told_above = found.verdict is result.verdict and not (found.cases or found.counterexample)
    if found.verdict is Verdict.PROVED or told_above:
        return
    if several:
        claim = prose.statement(claims_of(result.theorem)[index])
        yield Heading(claim_title(found, claim), 1, found.verdict)
    else:
        yield Heading(("Cases" if found.cases else "Counterexample",))
    if found.reason:
        yield Paragraph(("The reason: ", *prose.text(found.reason), "."))
    yield from _cases(found, prose)
    if found.counterexample and (several or found.cases):
        yield Heading(("Counterexample",), 2)


def _cases(found: ConclusionResult, prose: Prose) -> Iterator[Block]:
    otherwise = "It fails" if found.counterexample else "It is not proved"
    for holds, lead in ((True, "It holds"), (False, otherwise)):
        items = [_case(case, prose) for case in found.cases if case.holds == holds]
        if items:
            yield Listing(lead, tuple(items))


def _case(case: Case, prose: Prose) -> Sentence:
    sentence = prose.sentence(case.text, case.hypothesis)
    if not case.hypothesis:
        return sentence
    advice = "; to prove it there, add the hypothesis ", Code(case.hypothesis)
    return Sentence((*sentence.text, *advice), sentence.topic)


def numbers(example: Counterexample, theorem: Theorem) -> Iterator[Block]:
    text = example.text or "At these values the hypotheses hold, and the conclusion does not."
    yield Paragraph((text,))
    defined = {each.name for each in theorem.definitions}
    yield Table(tuple(_value(value, value.name in defined) for value in example.values))
    if example.where:
        yield Listing("Here", tuple(Sentence(_root(each)) for each in example.where))


def _root(definition: str) -> Text:
    if " = " not in definition:
        return (definition,)
    return Formula(definition), " (in degrees)" * ("cos" in definition)


def _value(value: Value, is_drawn: bool) -> Row:
    exact, rounded = (
        parts[0] if len(parts) == 1 else f"({', '.join(parts)})"
        for parts in (value.exact, value.approximate)
    )
    text = () if exact == rounded else (f"≈ {rounded.replace('-', '−')}",)
    return Row(f"{value.name} = {exact}", Sentence(text, value.name if is_drawn else ""))
