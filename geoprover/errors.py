"""What a user is told about input that cannot be accepted."""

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
