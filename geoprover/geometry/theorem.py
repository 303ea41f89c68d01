"""The theorem as the user stated it, whatever file format it came from."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction

from geoprover.errors import NOWHERE, Position
from geoprover.geometry.syntax import Expression


class Verdict(StrEnum):
    """In order of precedence: a theorem has the first verdict that any conclusion has."""

    INCONSISTENT = "inconsistent"
    DISPROVED = "disproved"
    PARTIAL = "partial"
    UNDECIDED = "undecided"
    PROVED = "proved"


class Kind(StrEnum):
    """What an expression denotes. Segments and rays are lines; angles are numbers."""

    POINT = "point"
    LINE = "line"
    CIRCLE = "circle"
    NUMBER = "number"
    STATEMENT = "statement"


@dataclass(frozen=True)
class Definition:
    name: str
    kind: Kind
    expression: Expression
    position: Position = NOWHERE


@dataclass(frozen=True)
class Theorem:
    """A statement whose names and kinds were checked. Each definition follows those it uses."""

    name: str
    definitions: tuple[Definition, ...] = ()
    parameters: tuple[str, ...] = ()
    variables: tuple[str, ...] = ()
    hypotheses: tuple[Expression, ...] = ()
    nondegenerate: tuple[Expression, ...] = ()
    conclusions: tuple[Expression, ...] = ()
    converse: bool = False
    figure: tuple[tuple[str, Fraction, Fraction], ...] = ()
    expect: Verdict = Verdict.PROVED
    description: str = ""
    source: str = ""
    position: Position = NOWHERE
