"""Worker processes on this machine. Pebble's pool can stop one task and keep the others."""

import multiprocessing
import signal
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing
from dataclasses import dataclass
from importlib import import_module
from tempfile import TemporaryDirectory
from typing import Any, Protocol

from pebble import CONSTS, ProcessExpired, ProcessPool

from geoprover.cli.worker import Answer, Limits, Stopped, Task, out_of_memory, perform, prepare
from geoprover.errors import InputError

# Pebble's defaults suit long services: it would take a tenth of a second to notice a stop.
CONSTS.sleep_unit = 0.01
CONSTS.channel_lock_timeout = 5

# How far each worker may run ahead of a slow task, whose answer must be printed first.
_AHEAD = 250
_ATTEMPTS = 3


class Pending(Protocol):
    def done(self) -> bool: ...


class Workers(Protocol):
    """Somewhere to run tasks."""

    size: int

    def submit(self, work: Callable[[Any], Any], task: Any) -> Any: ...

    def collect(self, pending: Any) -> Any:
        """Wait for the answer, which may be a `Stopped` or an `InputError`."""

    def close(self) -> None: ...


def in_order(
    workers: Workers, work: Callable[[Task], Answer], tasks: Iterable[Task]
) -> Generator[tuple[Task, Answer | Stopped | InputError], None, None]:
    """Each task with its answer, as early as the order allows, in bounded memory."""
    window: deque[tuple[Task, Pending]] = deque()
    for task in tasks:
        window.append((task, workers.submit(work, task)))
        while window and (len(window) >= _AHEAD * workers.size or window[0][1].done()):
            first, pending = window.popleft()
            yield first, workers.collect(pending)
    for task, pending in window:
        yield task, workers.collect(pending)


def run_one(work: Callable[[Task], Answer], task: Task, limits: Limits) -> Answer | Stopped:
    """The answer, from a process of its own. Raises the task's `InputError`."""
    with closing(LocalWorkers(1, limits)) as workers:
        answer: Answer | Stopped | InputError = workers.collect(workers.submit(work, task))
    if isinstance(answer, InputError):
        raise answer
    return answer


@dataclass(eq=False)
class _Submitted:
    arguments: tuple[Callable[[Any], Any], Any, Limits]
    future: Future[Any]

    def done(self) -> bool:
        return self.future.done()


class LocalWorkers:
    def __init__(
        self, size: int, limits: Limits, modules: Sequence[str] = (), start: str | None = None
    ) -> None:
        self.size = size
        self._limits = limits
        self._modules = modules
        self._context = multiprocessing.get_context(start)
        if self._context.get_start_method() == "fork":
            for module in modules:
                import_module(module)
        # A killed worker cannot remove its temporary files, so they all go in one folder.
        self._scratch = TemporaryDirectory(prefix="geoprover-", ignore_cleanup_errors=True)
        self._waiting: deque[_Submitted] = deque()
        self._pool = self._new_pool()

    def submit(self, work: Callable[[Any], Any], task: Any) -> _Submitted:
        arguments = (work, task, self._limits)
        self._waiting.append(_Submitted(arguments, self._schedule(arguments)))
        return self._waiting[-1]

    def collect(self, pending: _Submitted) -> Any:
        start, attempts = time.perf_counter(), 1
        while _pool_failed(pending.future) and attempts < _ATTEMPTS:
            self._start_again()
            attempts += 1
        self._waiting.remove(pending)
        error = pending.future.exception()
        if isinstance(error, TimeoutError):
            seconds = self._limits.seconds
            return Stopped(f"out of time: the limit is {seconds:g} s", seconds)
        if error is None or isinstance(error, InputError):
            return error or pending.future.result()
        return Stopped(self._cause_of_death(error), time.perf_counter() - start)

    def close(self) -> None:
        self._stop()
        for each in list(self._waiting):  # Another thread may be waiting for it.
            if not each.done():
                each.future.set_exception(InterruptedError("the batch was stopped"))
        self._scratch.cleanup()

    def _new_pool(self) -> ProcessPool:
        setup = (self._limits, self._modules, self._scratch.name)
        return ProcessPool(self.size, initializer=prepare, initargs=setup, context=self._context)

    def _stop(self) -> None:
        self._pool.stop()  # type: ignore[no-untyped-call]
        self._pool.join()

    def _schedule(self, arguments: Iterable[Any]) -> Future[Any]:
        try:
            return self._pool.schedule(perform, arguments, timeout=self._limits.seconds)
        except RuntimeError as error:
            failed: Future[Any] = Future()
            failed.set_exception(BrokenProcessPool(error))
            return failed

    def _start_again(self) -> None:
        """Give all that is unfinished to new workers."""
        self._stop()
        self._pool = self._new_pool()
        for each in self._waiting:
            if not each.done() or _pool_failed(each.future):
                each.future = self._schedule(each.arguments)

    def _cause_of_death(self, error: BaseException) -> str:
        if not isinstance(error, ProcessExpired) or error.exitcode >= 0:
            return f"its worker process failed: {error}"
        if -error.exitcode == signal.SIGABRT:  # FLINT and GMP abort when they cannot allocate.
            return f"its worker process aborted, most likely {out_of_memory(self._limits)}"
        return f"its worker process was killed by signal {-error.exitcode}"


def _pool_failed(future: Future[Any]) -> bool:
    """Wait, and tell whether the task is not to blame, as when an idle worker was killed."""
    error = future.exception()
    return isinstance(error, BrokenProcessPool) or (
        isinstance(error, ProcessExpired) and error.exitcode > 0
    )
