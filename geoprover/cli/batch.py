"""Running one piece of work on every input, and telling what came of it."""

import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

from geoprover.cli.inputs import THEOREM_SUFFIXES, count_entries, entries_in, files_in
from geoprover.cli.outcome import ERROR, Outcome, Status, refused, unfinished
from geoprover.cli.output import Stems, make_folder, write_all
from geoprover.cli.pool import LocalWorkers, Workers, in_order
from geoprover.cli.terminal import Progress, coloured, printable, show_error, show_json
from geoprover.cli.worker import Limits, Stopped
from geoprover.errors import InputError, Position
from geoprover.geometry.theorem import Theorem
from geoprover.language.entries import Entry, Unreadable


@dataclass(frozen=True)
class Job:
    """A call for a worker to make, with what to report if it never returns."""

    name: str
    position: Position
    call: Callable[[], Outcome]


# Work on a theorem gets the stem for the names of its files.
Work = Callable[[Theorem, str], Outcome]


def job_for(entry: Entry | Unreadable, work: Work, stem: str = "") -> Job:
    return Job(entry.name, entry.position, partial(_read_and_work, entry, work, stem))


def _read_and_work(entry: Entry | Unreadable, work: Work, stem: str) -> Outcome:
    return work(entry.read(), stem)


def run_jobs(
    jobs: Iterable[Job], options: Namespace, modules: Sequence[str]
) -> Generator[Outcome, None, None]:
    """The outcomes, in order. `modules` are what the jobs will need imported."""
    limits, jobs = Limits(options.timeout, options.memory), iter(jobs)
    first = list(islice(jobs, options.jobs))
    workers: Workers
    if getattr(options, "scheduler", None):
        from geoprover.cli.cluster import ClusterWorkers

        workers = ClusterWorkers(options.scheduler, limits, modules)
    else:
        workers = LocalWorkers(len(first), limits, modules)
    with closing(workers):
        for job, answer in in_order(workers, _call, chain(first, jobs)):
            if isinstance(answer, Stopped):
                yield unfinished(job.name, job.position, answer.reason, answer.seconds)
            elif isinstance(answer, InputError):
                yield refused(job.name, job.position, answer)
            else:
                yield answer


def _call(job: Job) -> Outcome:
    return job.call()


class Batch:
    """Prints each outcome as it comes, then a summary, and works out the exit status."""

    def __init__(self, options: Namespace, folder: Path | None = None) -> None:
        self.status = Status.SUCCESS
        self._options = options
        self.folder = folder
        self._verdicts: Counter[str] = Counter()
        self._start = time.perf_counter()
        if folder:
            make_folder(folder)

    def run_on_theorems(self, work: Work, modules: Sequence[str]) -> Status:
        files, only = files_in(self._options.paths, THEOREM_SUFFIXES), self._options.only
        stems = Stems(self.reserved_stems(files))
        jobs = (
            job_for(entry, work, stems.claim(entry.name) if self.folder else "")
            for entry in entries_in(files, only)
        )
        return self.run(jobs, modules, partial(count_entries, files, only))

    def run(
        self, jobs: Iterable[Job], modules: Sequence[str], count: Callable[[], int | None]
    ) -> Status:
        with (
            closing(Progress(count)) as progress,
            closing(run_jobs(jobs, self._options, modules)) as outcomes,
        ):
            for outcome in outcomes:
                with progress.step():
                    self.take(self._saved(outcome))
        if summary := self.summary():
            print(summary, file=sys.stderr if self._options.json else sys.stdout)
        return self.status

    def take(self, outcome: Outcome) -> None:
        self._verdicts[outcome.verdict] += 1
        self.status = self.status.worse(outcome.status)
        if self._options.json:
            show_json(self.record(outcome))
        else:
            print(*self.lines(outcome), sep="\n", flush=True)
        if outcome.error:
            show_error(outcome.error)

    def record(self, outcome: Outcome) -> dict[str, Any]:
        return outcome.record()

    def lines(self, outcome: Outcome) -> Iterator[str]:
        yield f"{printable(outcome.name)}: {coloured(outcome.verdict)}"
        yield from (f"  {printable(line)}" for line in outcome.explanation)
        if "output" in outcome.findings:
            yield f"  written to {printable(outcome.findings['output'])}"

    def summary(self) -> str:
        return f"\n{self.counts()}" if self._verdicts.total() > 1 else ""

    def counts(self) -> str:
        counts = ", ".join(
            f"{count} {verdict}" + "s" * (verdict == ERROR and count > 1)
            for verdict, count in self._verdicts.most_common()
        )
        return f"{counts} in {time.perf_counter() - self._start:.1f} s"

    def _saved(self, outcome: Outcome) -> Outcome:
        """Its `output` is the name of its main file, until the folder is known."""
        if not (self.folder and outcome.files):
            return outcome
        write_all(self.folder, outcome.files)
        return outcome.with_files(str(self.folder / outcome.findings["output"]), {})

    def reserved_stems(self, files: Sequence[str | Unreadable]) -> list[str]:
        """The names that no theorem's file may take."""
        return []
