"""What a report says, apart from any format."""

from dataclasses import dataclass

from geoprover.proof.result import Result
from geoprover.report.figures.drawing import Drawing


@dataclass(frozen=True)
class Names:
    """Names side by side within a sentence, such as the A and B1 of a line AB1."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class Formula:
    """In the syntax of the theorem language."""

    text: str


@dataclass(frozen=True)
class Code:
    text: str


Text = tuple[str | Names | Formula | Code, ...]


@dataclass(frozen=True)
class Sentence:
    """`topic` ties it to the shapes of a drawing that it speaks of."""

    text: Text
    topic: str = ""


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int = 1
    verdict: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Listing:
    lead: str
    items: tuple[Sentence, ...]


@dataclass(frozen=True)
class Row:
    formula: str
    sentence: Sentence = Sentence(())


@dataclass(frozen=True)
class Table:
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Readout:
    """A claim in one figure: whether it holds, and its quantities with their values."""

    claim: Sentence
    holds: bool
    values: tuple[tuple[Text, str], ...]


@dataclass(frozen=True)
class Panel:
    """`number` counts a report's figures from 1."""

    number: int
    drawing: Drawing
    caption: str
    readouts: tuple[Readout, ...]


@dataclass(frozen=True)
class Gallery:
    panels: tuple[Panel, ...]


Block = Heading | Paragraph | Listing | Table | Gallery


@dataclass(frozen=True)
class Report:
    """`findings` are the conditions, the cases and the counterexamples."""

    result: Result
    summary: Text
    statement: tuple[Block, ...]
    gallery: Gallery
    findings: tuple[Block, ...]
    proof: tuple[Block, ...]

    @property
    def panels(self) -> list[Panel]:
        blocks = (self.gallery, *self.findings)
        return [panel for block in blocks if isinstance(block, Gallery) for panel in block.panels]

    @property
    def formulas(self) -> list[str]:
        tables = [block for block in (*self.findings, *self.proof) if isinstance(block, Table)]
        return [row.formula for table in tables for row in table.rows]
