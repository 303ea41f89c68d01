"""What a user is told about input that cannot be accepted."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Position:
    """A place in a file. Lines and columns count from 1; 0 means unknown."""

    file: str = ""
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


NOWHERE = Position()


class InputError(Exception):
    """Bad input, with its place and its cause."""

    def __init__(self, cause: str, position: Position = NOWHERE) -> None:
        super().__init__(cause, position)
        self.cause = cause
        self.position = position

    def __str__(self) -> str:
        place = str(self.position)
        return f"{place}: {self.cause}" if place else self.cause

    @property
    def faults(self) -> tuple["InputError", ...]:
        """Each single thing that is wrong."""
        return (self,)


class InputErrors(InputError):
    """Several faults found in one reading. `cause` and `position` are those of the first."""

    def __init__(self, errors: Sequence[InputError]) -> None:
        self._faults = tuple(fault for error in errors for fault in error.faults)
        super().__init__(self._faults[0].cause, self._faults[0].position)
        self.args = (self._faults,)

    def __str__(self) -> str:
        return "\n".join(map(str, self._faults))

    @property
    def faults(self) -> tuple[InputError, ...]:
        return self._faults
