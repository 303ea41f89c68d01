"""What a file is cut into, before any theorem is read."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from geoprover.errors import InputError, Position
from geoprover.geometry.theorem import Theorem
from geoprover.language.passage import Source


@dataclass(frozen=True)
class Entry:
    """One theorem's text. It is cheap to find and to send, so a batch reads it in a worker."""

    name: str
    position: Position
    source: Source
    reader: Callable[[Source, str], Theorem]

    def read(self) -> Theorem:
        return self.reader(self.source, self.name)


@dataclass(frozen=True)
class Unreadable:
    """What stands in a file's list of theorems for one that could not be read."""

    name: str
    error: InputError

    @property
    def position(self) -> Position:
        return self.error.position

    def read(self) -> NoReturn:
        raise self.error
