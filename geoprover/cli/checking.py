"""The command `check`."""

import time
from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any

from geoprover.cli.batch import Batch, Job
from geoprover.cli.inputs import files_in
from geoprover.cli.outcome import Outcome
from geoprover.errors import Position
from geoprover.geometry.theorem import Verdict
from geoprover.language.entries import Unreadable
from geoprover.proof.certificate import check_file

_SHOWN: dict[str, str] = {
    Verdict.PROVED: "that the verdict is proved",
    Verdict.INCONSISTENT: "that the verdict is inconsistent",
    Verdict.DISPROVED: "the counterexample of the verdict disproved",
    Verdict.PARTIAL: "the figures of the verdict partial",
}


def check(options: Namespace) -> int:
    files = files_in(options.paths, [".json"])
    return _Checks(options).run(map(_job, files), [__name__], lambda: len(files))


def _job(file: str | Unreadable) -> Job:
    if isinstance(file, Unreadable):
        return Job(file.name, file.position, file.read)
    return Job(Path(file).stem, Position(file), partial(_checked, file))


def _checked(file: str) -> Outcome:
    start = time.perf_counter()
    checked = check_file(Path(file))
    lines = [f"it shows {_SHOWN[checked.verdict]}" if checked.valid else checked.reason]
    if checked.conditions:
        lines += ["provided that", *(f"  {each}" for each in checked.conditions)]
    return Outcome(
        checked.name,
        Position(file),
        "valid" if checked.valid else "invalid",
        wanted="valid",
        seconds=time.perf_counter() - start,
        explanation=tuple(lines),
        findings={
            "certifies": checked.verdict if checked.valid else None,
            "assumes": list(checked.conditions),
            "reason": checked.reason,
        },
    )


class _Checks(Batch):
    def record(self, outcome: Outcome) -> dict[str, Any]:
        record = {**outcome.record(), "valid": outcome.verdict == "valid"}
        del record["line"], record["conditions"], record["conclusions"]
        return record
