"""Workers on other machines, through Dask. Each of its threads keeps one limited process."""

import logging
import multiprocessing
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.util import Finalize
from typing import Any
from uuid import uuid4

from geoprover.cli.pool import LocalWorkers
from geoprover.cli.worker import Limits, Stopped
from geoprover.errors import InputError

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 60


@dataclass(frozen=True)
class _Setup:
    batch: str
    limits: Limits
    modules: tuple[str, ...]


class ClusterWorkers:
    def __init__(self, address: str, limits: Limits, modules: Sequence[str]) -> None:
        try:
            from distributed import Client
        except ImportError:
            cause = '--scheduler needs Dask: in the checkout, run pip install ".[cluster]"'
            raise InputError(cause) from None
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
        self._address = address
        self._setup = _Setup(uuid4().hex, limits, tuple(modules))
        self._waiting: set[Any] = set()
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        self._require_workers()
        self.size = max(1, sum(self._client.nthreads().values()))

    def submit(self, work: Callable[[Any], Any], task: Any) -> Any:
        self._require_connection()
        # Bound in a function, so that Dask does not search the task for futures of its own.
        pending = self._client.submit(
            partial(_run_limited, work, task, self._setup), key=f"geoprover-{uuid4().hex}"
        )
        self._waiting.add(pending)
        return pending

    def collect(self, pending: Any) -> Any:
        """Dask itself gives a lost worker's tasks to the others."""
        while not _finishes_soon(pending):
            self._require_workers()
        self._waiting.remove(pending)
        try:
            return pending.result()
        except Exception as error:
            self._require_connection()
            return Stopped(f"the cluster could not run it: {type(error).__name__}: {error}")

    def close(self) -> None:
        if self._client.status == "running":
            with suppress(OSError):
                self._client.cancel(list(self._waiting))
                self._client.run(_end_batch, self._setup, on_error="ignore")
        self._client.close()

    def _require_connection(self) -> None:
        if self._client.status != "running":
            raise InputError(f"lost the Dask scheduler at {self._address}")

    def _require_workers(self) -> None:
        self._require_connection()
        try:
            self._client.wait_for_workers(1, timeout=_PATIENCE_SECONDS)
        except OSError:
            self._client.close()
            raise InputError(f"the Dask scheduler at {self._address} has no workers") from None


def _finishes_soon(pending: Any) -> bool:
    with suppress(TimeoutError, CancelledError):
        pending.exception(timeout=1)
    return bool(pending.done())


# The rest runs in Dask's workers.
_processes: dict[tuple[_Setup, int], tuple[LocalWorkers, Finalize]] = {}


def _run_limited(work: Callable[[Any], Any], task: Any, setup: _Setup) -> Any:
    key = (setup, threading.get_ident())
    if key not in _processes:
        # Dask marks its workers as daemons, which may have no children. Ours end with their parent.
        multiprocessing.current_process().daemon = False
        workers = LocalWorkers(1, setup.limits, setup.modules, "spawn")
        # If the client is lost before it ends the batch, Dask's worker must still be able to exit.
        _processes[key] = workers, Finalize(None, workers.close, exitpriority=1)
    workers, _ = _processes[key]
    return workers.collect(workers.submit(work, task))


def _end_batch(setup: _Setup) -> None:
    for key in list(_processes):
        if key[0] == setup:
            _, close = _processes.pop(key)
            close()
