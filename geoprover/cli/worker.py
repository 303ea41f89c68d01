"""What happens inside a worker process: its limits, and the running of one task."""

import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from typing import TypeVar

from geoprover.errors import InputError

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_GRACE_SECONDS = 5


@dataclass(frozen=True)
class Limits:
    """What one task may use."""

    seconds: float = 60
    megabytes: int = 2048


@dataclass(frozen=True)
class Stopped:
    """What stands for the answer of a task that did not finish."""

    reason: str
    seconds: float = 0


def out_of_memory(limits: Limits) -> str:
    return f"out of memory: the limit is {limits.megabytes} MB"


def prepare(limits: Limits, modules: Sequence[str], scratch: str) -> None:
    """Set up a new worker. `modules` are imported now, so that no task pays for them."""
    # A handler written in Python would have to wait for a FLINT call to return.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # FLINT writes its last words to standard output, which belongs to the results.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    tempfile.tempdir = scratch
    threading.Thread(target=_end_with_parent, daemon=True).start()
    for module in modules:
        import_module(module)
    _limit_memory(limits.megabytes)


def perform(work: Callable[[Task], Answer], task: Task, limits: Limits) -> Answer | Stopped:
    """Of all that can go wrong, only `InputError` is raised."""
    start = time.perf_counter()
    # The parent enforces the limit. This is for a parent that was killed during a FLINT call.
    _end_after(limits.seconds + _GRACE_SECONDS)
    try:
        return work(task)
    except InputError:
        raise
    except MemoryError:
        reason = out_of_memory(limits)
    except Exception as error:
        reason = f"an internal error, which is geoprover's fault: {type(error).__name__}: {error}"
    finally:
        _end_after(0)
    return Stopped(reason, time.perf_counter() - start)


def _end_after(seconds: float) -> None:
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(int(min(seconds, 2**30)))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _limit_memory(megabytes: int) -> None:
    """Allow this much on top of the loaded program. Only Linux enforces such a limit."""
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        loaded = 0
        with suppress(OSError), open("/proc/self/statm") as sizes:
            loaded = int(sizes.read().split()[0]) * resource.getpagesize()
        present, ceiling = resource.getrlimit(resource.RLIMIT_AS)
        wanted = loaded + (megabytes << 20)
        if present == resource.RLIM_INFINITY or wanted < present:
            resource.setrlimit(resource.RLIMIT_AS, (wanted, ceiling))
