"""A finished figure: shapes on a page, in pixels with y downwards.

Every coordinate is a term of one tape, so that the figure can follow when an input changes.
"""

from dataclasses import dataclass
from enum import StrEnum

from geoprover.report.figures.readings import Reading
from geoprover.report.figures.scene import Role
from geoprover.report.figures.tape import Pair, Tape, Term
from geoprover.report.symbols import Symbol


class Ink(StrEnum):
    """In the order of painting."""

    FILL = "fill"
    WEDGE = "wedge"
    LINE = "line"
    MARK = "mark"
    DOT = "dot"


@dataclass(frozen=True, kw_only=True)
class Shape:
    ink: Ink
    role: Role
    topics: frozenset[str]


@dataclass(frozen=True)
class Path(Shape):
    """`commands` has a letter for each point: M moves, L draws, and a pair of Qs is a parabola.

    A mark tells the truth only while its `error` is zero.
    """

    commands: str
    points: tuple[Pair, ...]
    error: Term | None = None


@dataclass(frozen=True)
class Disc(Shape):
    """A circle, or the dot of a point, which may have a `name`."""

    center: Pair
    radius: Term
    name: str = ""


@dataclass(frozen=True)
class Label:
    """Centred on `at`. An angle's size is true only while its `error` is zero."""

    symbol: Symbol
    at: Pair
    size: float
    role: Role
    topics: frozenset[str]
    error: Term | None = None


@dataclass(frozen=True)
class Handle:
    """A point that can be dragged, by changing these inputs and these choices of a root."""

    name: str
    at: Pair
    inputs: tuple[Term, ...]
    choices: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Meter:
    """One claim: whether it holds, and its quantities."""

    topic: str
    text: str
    holds: Term
    readings: tuple[Reading, ...]


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class Drawing:
    """`valid` is 1 wherever the hypotheses hold."""

    tape: Tape
    box: Box
    shapes: tuple[Path | Disc, ...]
    labels: tuple[Label, ...]
    handles: tuple[Handle, ...]
    meters: tuple[Meter, ...]
    valid: Term
