"""One operation, in a process that can be stopped, with its progress on a terminal."""

import os
import sys
import threading
import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import Any

from geoprover.algebra.progress import Progress, listener
from geoprover.cli.algebra.files import read_ideal_file
from geoprover.cli.algebra.operations import OPERATIONS, Request
from geoprover.cli.outcome import Status
from geoprover.cli.pool import run_one
from geoprover.cli.terminal import printable, show_json
from geoprover.cli.worker import Limits, Stopped
from geoprover.errors import InputError, Position

_TICK_SECONDS = 0.25
_STANDARD_ERROR = 2


@dataclass(frozen=True)
class _Task:
    operation: str
    file: str
    operands: tuple[str, ...]
    order: str | None
    digits: int
    shows_progress: bool


def run(options: Namespace) -> int:
    watched = sys.stderr.isatty()
    operands = tuple(options.operands)
    task = _Task(options.operation, options.file, operands, options.order, options.digits, watched)
    with _clock() if watched else nullcontext():
        answer = run_one(_perform, task, Limits(options.timeout, options.memory))
    if isinstance(answer, Stopped):
        print(printable(f"{options.file}: {answer.reason}"), file=sys.stderr)
        if options.json:
            show_json({"stopped": answer.reason, "seconds": round(answer.seconds, 6)})
        return Status.UNDECIDED
    record, lines = answer
    if options.json:
        show_json(record)
    else:
        print("\n".join(lines))
    return Status.SUCCESS


def _perform(task: _Task) -> tuple[dict[str, Any], list[str]]:
    if task.shows_progress:
        listener.set(_Status().show)
    file = read_ideal_file(task.file, task.order)
    request = Request(file, task.operands, task.digits)
    compute, present = OPERATIONS[task.operation]
    start = time.perf_counter()
    try:
        result = compute(request)
    except InputError as error:
        if error.position.file:
            raise
        raise InputError(error.cause, Position(task.file)) from None
    seconds = round(time.perf_counter() - start, 6)
    record, lines = present(result)
    return {"name": file.name, **record, "seconds": seconds}, lines


@contextmanager
def _clock() -> Iterator[None]:
    """The start of the progress line. It runs in the parent, so also during a long FLINT call."""
    start, done = time.perf_counter(), threading.Event()

    def tick() -> None:
        while not done.wait(_TICK_SECONDS):
            _write(f"\r{time.perf_counter() - start:6.1f} s")

    thread = threading.Thread(target=tick, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
        _write("\r\x1b[K")


class _Status:
    """The rest of the progress line, which the worker writes."""

    def __init__(self) -> None:
        self._shown = time.perf_counter()

    def show(self, progress: Progress) -> None:
        if time.perf_counter() - self._shown > _TICK_SECONDS:
            self._shown = time.perf_counter()
            degree, size, left = progress
            _write(f"\r\x1b[10Cdegree {degree}, {size} polynomials, {left} pairs left\x1b[K")


def _write(text: str) -> None:
    # Past the stream's lock, which a forked worker could inherit while the clock holds it.
    os.write(_STANDARD_ERROR, text.encode())
