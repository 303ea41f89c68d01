"""What a command has to say about one theorem, as JSON and as an exit status."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

from geoprover.errors import InputError, Position
from geoprover.geometry.theorem import Verdict

ERROR = "error"


class Status(IntEnum):
    SUCCESS = 0
    FAILURE = 1
    BAD_INPUT = 2
    UNDECIDED = 3

    def worse(self, other: "Status") -> "Status":
        gravity = (Status.SUCCESS, Status.UNDECIDED, Status.FAILURE, Status.BAD_INPUT)
        return max(self, other, key=gravity.index)


@dataclass(frozen=True)
class Outcome:
    """`verdict` is the word that is printed, and `wanted` the one that counts as success.

    `explanation` is for people and `findings` for programs. A worker may be on another machine,
    so it returns its `files` by name and writes none.
    """

    name: str
    position: Position
    verdict: str
    wanted: str = Verdict.PROVED
    seconds: float = 0
    explanation: tuple[str, ...] = ()
    findings: Mapping[str, Any] = field(default_factory=dict)
    error: InputError | None = None
    files: Mapping[str, bytes] = field(default_factory=dict)
    index_entry: Any = None

    @property
    def status(self) -> Status:
        if self.error:
            return Status.BAD_INPUT
        if self.verdict == self.wanted:
            return Status.SUCCESS
        return Status.UNDECIDED if self.verdict == Verdict.UNDECIDED else Status.FAILURE

    @property
    def message(self) -> str:
        return str(self.error) if self.error else "\n".join(self.explanation)

    def with_files(self, main: str, files: Mapping[str, bytes]) -> "Outcome":
        return replace(self, findings={**self.findings, "output": main}, files=files)

    def record(self) -> dict[str, Any]:
        record = {
            "name": self.name,
            "file": self.position.file,
            "line": self.position.line,
            "verdict": self.verdict,
            "seconds": round(self.seconds, 6),
            "conditions": [],
            "conclusions": [],
            **self.findings,
        }
        if self.error:
            record["message"] = self.message
            record["faults"] = [
                {"cause": each.cause, "line": each.position.line, "column": each.position.column}
                for each in self.error.faults
            ]
        return record


def refused(name: str, position: Position, error: InputError) -> Outcome:
    if position.file and not error.position.file:
        error = InputError(error.cause, position)
    return Outcome(name, position, ERROR, error=error)


def unfinished(name: str, position: Position, reason: str, seconds: float) -> Outcome:
    return Outcome(
        name,
        position,
        Verdict.UNDECIDED,
        seconds=seconds,
        explanation=(reason,),
        findings={"reason": reason},
    )
