"""Text that knows where in its file each character stood."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from geoprover.errors import Position


class Source:
    """Whole lines of a file, beginning at `first_line`."""

    def __init__(self, text: str, file: str = "", first_line: int = 1) -> None:
        self.text = text
        self.file = file
        self.first_line = first_line

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def offset(self, row: int, column: int) -> int:
        """The index into the text of a row and a column, both counted from 0."""
        if row >= len(self._line_starts):
            return len(self.text)
        return min(self._line_starts[row] + column, len(self.text))

    def position(self, offset: int) -> Position:
        row = bisect_right(self._line_starts, offset) - 1
        return Position(self.file, self.first_line + row, offset - self._line_starts[row] + 1)

    def passage(self, start: int = 0, end: int | None = None) -> "Passage":
        text = self.text[start:end]
        return Passage(text, self, range(start, start + len(text) + 1))


@dataclass(frozen=True)
class Passage:
    """`offsets` holds the place in the source of each character, and then of the end."""

    text: str
    source: Source
    offsets: Sequence[int]

    def at(self, index: int) -> Position:
        return self.source.position(self.offsets[index])

    @property
    def position(self) -> Position:
        return self.at(0)

    def part(self, start: int, end: int) -> "Passage":
        return Passage(self.text[start:end], self.source, self.offsets[start : end + 1])

    def find_all(self, pattern: str) -> list["Passage"]:
        return [self.part(*match.span()) for match in re.finditer(pattern, self.text)]
