"""The commands that write files: `report`, `draw` and `convert`."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from geoprover.cli.batch import Batch, job_for, run_jobs
from geoprover.cli.inputs import THEOREM_SUFFIXES, entries_in, files_in
from geoprover.cli.outcome import Outcome
from geoprover.cli.output import captured, write_all, write_file
from geoprover.cli.terminal import printable
from geoprover.cli.wording import outcome_of
from geoprover.errors import InputError, Position
from geoprover.geometry.theorem import Theorem
from geoprover.language import dumps
from geoprover.language.entries import Unreadable
from geoprover.language.faults import quoted

_PICTURE_SUFFIXES = (".svg", ".png", ".pdf")
_REPORTING = (__name__, "geoprover.report")


def report(options: Namespace) -> int:
    batch = _Reports(options)
    work = partial(_reported, format=options.format, method=options.method, seed=options.seed)
    status = batch.run_on_theorems(work, _REPORTING)
    batch.write_index(options)
    return status


def _reported(theorem: Theorem, stem: str, *, format: str, method: str, seed: int) -> Outcome:
    from geoprover.report import FORMATS, write_report

    name = stem + FORMATS[format]
    write = partial(write_report, theorem, format=format, method=method, seed=seed)
    entry, files = captured(write, name)
    assert entry.result is not None
    return replace(outcome_of(entry.result), index_entry=entry).with_files(name, files)


class _Reports(Batch):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options, options.output)
        self._entries: list[Any] = []

    def take(self, outcome: Outcome) -> None:
        from geoprover.report import IndexEntry

        super().take(replace(outcome, explanation=()) if outcome.index_entry else outcome)
        self._entries.append(
            outcome.index_entry
            or IndexEntry(outcome.name, outcome.verdict, outcome.seconds, outcome.message)
        )

    def reserved_stems(self, files: Sequence[str | Unreadable]) -> list[str]:
        return ["index"]

    def write_index(self, options: Namespace) -> None:
        from geoprover.report import FORMATS, write_index

        name = "index" + FORMATS[options.format]
        _, files = captured(partial(write_index, self._entries, format=options.format), name)
        write_all(options.output, files)
        where = sys.stderr if options.json else sys.stdout
        print(f"index: {printable(str(options.output / name))}", file=where)


def draw(options: Namespace) -> int:
    suffix = options.output.suffix.lower()
    if suffix not in _PICTURE_SUFFIXES:
        cause = f"a picture's name must end in {' or '.join(_PICTURE_SUFFIXES)}"
        raise InputError(cause, Position(str(options.output)))
    files = files_in(options.paths, THEOREM_SUFFIXES)
    entry, *others = islice(entries_in(files, options.only), 2)
    for each in (entry, *others):
        if isinstance(each, Unreadable):
            raise each.error
    if others:
        raise InputError(
            f"there are several theorems, such as {quoted(entry.name)} and "
            f"{quoted(others[0].name)}; choose one with --only NAME"
        )
    work = partial(_drawn, suffix=suffix, seed=options.seed)
    [outcome] = run_jobs([job_for(entry, work)], options, _REPORTING)
    if outcome.files:
        write_file(options.output, outcome.files[outcome.findings["output"]])
        outcome = outcome.with_files(str(options.output), {})
    batch = Batch(options)
    batch.take(outcome)
    return batch.status


def _drawn(theorem: Theorem, stem: str, *, suffix: str, seed: int) -> Outcome:
    from geoprover.report import draw

    _, files = captured(partial(draw, theorem, seed=seed), f"figure{suffix}")
    return _done(theorem, "drawn").with_files(f"figure{suffix}", files)


def convert(options: Namespace) -> int:
    return _Conversions(options, options.output).run_on_theorems(_converted, [__name__])


def _converted(theorem: Theorem, stem: str) -> Outcome:
    name = f"{stem}.yaml"
    return _done(theorem, "converted").with_files(name, {name: dumps(theorem).encode()})


class _Conversions(Batch):
    def reserved_stems(self, files: Sequence[str | Unreadable]) -> list[str]:
        """No input is written over."""
        paths = [Path(file).resolve() for file in files if isinstance(file, str)]
        folder = self.folder and self.folder.resolve()
        return [path.stem for path in paths if path.parent == folder and path.suffix == ".yaml"]


def _done(theorem: Theorem, word: str) -> Outcome:
    return Outcome(theorem.name, theorem.position, word, wanted=word)
