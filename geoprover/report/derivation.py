"""The proof, step by step: the problem as polynomials, and then what was really computed."""

import re
from collections.abc import Iterable, Iterator, Sequence

from geoprover.algebra.spelling import spell_terms
from geoprover.geometry import polynomials
from geoprover.geometry.polynomials import PolynomialForm, polynomial_form
from geoprover.geometry.theorem import Verdict
from geoprover.proof.result import ConclusionResult, IdealTest, Line
from geoprover.proof.workings import Workings
from geoprover.report.model import (
    Block,
    Code,
    Formula,
    Heading,
    Paragraph,
    Row,
    Sentence,
    Table,
    Text,
)
from geoprover.report.necessity import collapse
from geoprover.report.prose import Prose
from geoprover.report.statement import claim_title, claims_of
from geoprover.report.typesetting import LONGEST_STACKED

_MOST_TERMS = 300
# A table may take a third of the rows that the report has left, and always its first few.
_MOST_ROWS, _FIRST_ROWS = 900, 4
_DENIED = "The conclusion, denied"
_PRINCIPLE = (
    "By Hilbert’s Nullstellensatz, polynomials have no common zero exactly when the Gröbner basis "
    "of their ideal is {1}. So a conclusion follows when the hypotheses, the conditions and the "
    "denial of the conclusion have that basis. With a new variable ",
    Formula("z"),
    " the equation ",
    Formula("s*z - 1 = 0"),
    " says that ",
    Formula("s"),
    " is not zero.",
)
_METHODS = {
    "auto": " first solves the equations exactly, one point after another, and then runs "
    "Buchberger’s algorithm on what remains.",
    "direct": " runs Buchberger’s algorithm on the equations as they stand. "
    "Where a conclusion is not true, the steps below are those of the search that showed it.",
}
_ORDER_ONLY = (
    "The denial adds no polynomial here. What it says about signs or the sizes of angles is left "
    "to the steps below."
)
_ROOT = re.compile(r"r\d+")
_OUTCOMES = {
    Verdict.PROVED: "So the conclusion follows.",
    Verdict.PARTIAL: "So the conclusion holds in some cases, but is not proved in all.",
    Verdict.DISPROVED: "So the conclusion does not follow, as the counterexample confirms.",
    Verdict.INCONSISTENT: "There is nothing to prove: ",
    Verdict.UNDECIDED: "The question stays open: ",
}


def form_of(workings: Workings, index: int) -> PolynomialForm | None:
    """The polynomials of one conclusion of a theorem about the plane."""
    coordinates = workings.coordinates
    if coordinates is None:
        return None
    return polynomial_form(coordinates, coordinates.goals[index], workings.conditions[index])


class Derivation:
    def __init__(self, workings: Workings, prose: Prose) -> None:
        self._workings, self._prose = workings, prose
        self._shown: dict[str, list[Block]] = {}
        self._rows_left = _MOST_ROWS

    def blocks(self) -> Iterator[Block]:
        result, coordinates = self._workings.result, self._workings.coordinates
        yield Heading(("Proof" if result.verdict is Verdict.PROVED else "Workings",))
        yield Paragraph(_PRINCIPLE)
        if coordinates:
            yield Paragraph(("The method ", Code(result.method), _METHODS[result.method]))
        several = len(result.conclusions) > 1
        claims = claims_of(result.theorem)
        for index, (found, claim) in enumerate(zip(result.conclusions, claims, strict=True)):
            if several:
                yield Heading(claim_title(found, self._prose.statement(claim)), 2, found.verdict)
            form = form_of(self._workings, index)
            steps = list(self._translation(form, found.verdict)) if form else []
            steps += [step for test in found.tests for step in self._test(test, form)]
            if form and found.verdict is Verdict.PROVED and found.conditions:
                steps += self._need_for_conditions(form)
            for number, (title, blocks) in enumerate(steps, start=1):
                yield Heading((f"Step {number}. {title}",), 2 + several)
                for block in blocks:
                    yield from self._within_bounds(block) if isinstance(block, Table) else [block]
            yield Paragraph(self._outcome(found))

    def _outcome(self, found: ConclusionResult) -> Text:
        if found.verdict is Verdict.PROVED and found.conditions:
            return ("So the conclusion follows, wherever the conditions hold.",)
        if found.verdict is Verdict.PARTIAL and found.counterexample:
            return ("So the conclusion holds in some cases, and fails in others.",)
        open_reason = found.verdict in (Verdict.INCONSISTENT, Verdict.UNDECIDED)
        reason = (*self._prose.text(found.reason), ".") if open_reason else ()
        return (_OUTCOMES[found.verdict], *reason)

    def _need_for_conditions(self, form: PolynomialForm) -> Iterator[tuple[str, list[Block]]]:
        if not (example := collapse(form)):
            return
        text = (
            "The test took the parameters as general numbers, and so could divide by polynomials "
            "in them. The conditions rule out the figures in which that goes wrong. For example, "
            "put ",
            Formula(" = ".join((*example.zeros, "0"))),
            ", which breaks the condition “",
            *self._prose.text(example.broken.sentence),
            "”. Then the hypotheses’ polynomials are all 0, and the other coordinates can be "
            "chosen to meet the denial. So the basis is {1} only under conditions.",
        )
        yield self._once("Why conditions are needed", [Paragraph(text)])

    def _within_bounds(self, table: Table) -> Iterator[Block]:
        shown = table.rows[: max(self._rows_left // 3, _FIRST_ROWS)]
        self._rows_left -= len(shown)
        yield Table(shown)
        if len(shown) < len(table.rows):
            yield Paragraph((f"Rows left out for length: {len(table.rows) - len(shown)}.",))

    def _once(self, title: str, blocks: list[Block]) -> tuple[str, list[Block]]:
        """A step, or a pointer to the last one with this title if that said the same."""
        repeated, self._shown[title] = self._shown.get(title) == blocks, blocks
        return title, [Paragraph(("As above.",))] if repeated else blocks

    def _translation(
        self, form: PolynomialForm, verdict: Verdict
    ) -> Iterator[tuple[str, list[Block]]]:
        rows = [
            Row(f"{name} = ({x}, {y})", self._prose.definition(name)) for name, x, y in form.points
        ]
        rows += [Row(symbol, self._prose.sentence(meaning)) for symbol, meaning in form.meanings]
        yield self._once("Coordinates", [*self._frame(), Table(tuple(rows))])
        if form.hypotheses:
            yield self._once("The hypotheses as polynomials", [self._equations(form.hypotheses)])
        if form.subsidiaries:
            lead = Paragraph(
                ("Every construction brings its own, so some may follow from others.",)
            )
            table = self._equations(form.subsidiaries)
            yield self._once("The conditions as polynomials", [lead, table])
        if verdict is not Verdict.INCONSISTENT:
            yield from self._denial(form)

    def _denial(self, form: PolynomialForm) -> Iterator[tuple[str, list[Block]]]:
        denials = [denial for denial in form.denials if denial]
        if len(denials) > 1 and all(len(denial) == 1 for denial in denials):
            lead = Paragraph(("Where it fails, one of these holds.",))
            yield _DENIED, [lead, self._equations(row for (row,) in denials)]
        elif denials:
            ways = [(Paragraph(("Or else:",)), self._equations(denial)) for denial in denials]
            yield _DENIED, list[Block](block for way in ways for block in way)[1:]
        elif form.denials:
            yield _DENIED, [Paragraph((_ORDER_ONLY,))]

    def _equations(self, rows: Iterable[polynomials.Row]) -> Table:
        return self._table(map(_equation, rows))

    def _frame(self) -> Iterator[Block]:
        coordinates = self._workings.coordinates
        if coordinates and coordinates.space.frame:
            rigid = coordinates.space.options.keep_scale
            motions = "Moving or turning" if rigid else "Moving, turning or scaling"
            text = (
                f"{motions} a figure changes nothing in the statement, so the first points are "
                "put where their coordinates are simplest."
            )
            yield Paragraph((text,))

    def _table(self, lines: Iterable[Line]) -> Table:
        rows = ((formula, line) for line in lines for formula in _by_coordinate(line.formula))
        return Table(tuple(Row(text, self._prose.sentence(line.sentence)) for text, line in rows))

    def _test(
        self, test: IdealTest, form: PolynomialForm | None
    ) -> Iterator[tuple[str, list[Block]]]:
        blocks: list[Block] = []
        if test.solved:
            if form and all(any(map(_ROOT.fullmatch, each.variables)) for each in (form, test)):
                blocks += [Paragraph(("This step numbers its roots and signs afresh.",))]
            blocks += self._once("solved", [self._table(test.solved)])[1]
        if test.generators:
            order = f" with {test.order} order, is generated by:"
            blocks += [Paragraph(("The ideal tested, in ", _ring(test), order))]
            blocks += [self._table(map(_generator, test.generators))]
            blocks += _basis(test.basis)
        blocks += [Paragraph(self._prose.text(test.remark))] if test.remark else []
        yield test.title, blocks


def _equation(row: polynomials.Row) -> Line:
    polynomial, names = row.polynomial, row.polynomial.context().names()
    if len(polynomial) > _MOST_TERMS:
        terms = ((polynomial.monomial(i), polynomial.coefficient(i)) for i in range(_MOST_TERMS))
        sentence = f"{row.sentence}, with {len(polynomial)} terms in all"
        return Line(f"{spell_terms(terms, names)} + … = 0", sentence)
    text = str(polynomial)
    slack = re.search(r"z\d+", text)
    if slack and len(polynomial) > 2:
        factor, rest = divmod(polynomial + 1, polynomial.context().gen(names.index(slack[0])))
        text = text if rest else f"({factor})*{slack[0]} - 1"
    return Line(f"{text} = 0", row.sentence)


def _generator(line: Line) -> Line:
    """A bare −1 would not show that it is the denial of a conclusion that became 0."""
    return Line("0*z - 1 = -1", line.sentence) if line.formula == "-1" else line


def _by_coordinate(formula: str) -> list[str]:
    """A point with long coordinates takes a row for each."""
    point = re.fullmatch(r"(\S+) = \(([^,]*), ([^,]*)\)", formula)
    if not point or len(formula) <= LONGEST_STACKED:
        return [formula]
    return [f"x({point[1]}) = {point[2]}", f"y({point[1]}) = {point[3]}"]


def _ring(test: IdealTest) -> Formula:
    field = f"({_abridged(test.parameters)})" if test.parameters else ""
    return Formula(f"ℚ{field}[{_abridged(test.variables)}]")


def _abridged(names: Sequence[str]) -> str:
    return ", ".join(names if len(names) <= 12 else [*names[:6], "…", *names[-3:]])


def _basis(basis: Sequence[str]) -> list[Block]:
    if not basis:
        return []
    if list(basis) == ["1"]:
        text: Text = ("Its Gröbner basis is ", Formula("{1}"), ".")
        return [Paragraph(text)]
    rows = (Row(each, Sentence(())) for each in basis)
    return [Paragraph(("Its Gröbner basis is:",)), Table(tuple(rows))]
