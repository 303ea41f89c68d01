"""Workers on other machines, through Dask. Each of its threads keeps a limited process."""

import logging
import multiprocessing
import threading
from collections.abc import Callable, Sequence
from typing import Any

from geoprover.cli.pool import LocalWorkers
from geoprover.cli.worker import Limits, Stopped
from geoprover.errors import InputError

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 60
_this_thread = threading.local()


class ClusterWorkers:
    def __init__(self, address: str, limits: Limits, modules: Sequence[str]) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(
                '--scheduler needs Dask: in the checkout, run pip install ".[cluster]"'
            ) from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._address = address
        self._setup = (limits, tuple(modules))
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        self._require_workers()
        self.size = max(1, sum(self._client.nthreads().values()))

    def submit(self, work: Callable[[Any], Any], task: Any) -> Any:
        self._require_connection()
        return self._client.submit(_run_limited, work, task, self._setup, pure=False)

    def collect(self, pending: Any) -> Any:
        """Dask itself gives a lost worker's tasks to the others."""
        while True:
            try:
                return pending.result(timeout=1)
            except TimeoutError:
                self._require_workers()
            except Exception as error:
                self._require_connection()
                return Stopped(f"the cluster could not run it: {type(error).__name__}: {error}")

    def close(self) -> None:
        self._client.close()

    def _require_connection(self) -> None:
        if self._client.status != "running":
            raise InputError(f"lost the Dask scheduler at {self._address}")

    def _require_workers(self) -> None:
        self._require_connection()
        try:
            self._client.wait_for_workers(1, timeout=_PATIENCE_SECONDS)
        except OSError:
            self.close()
            raise InputError(f"the Dask scheduler at {self._address} has no workers") from None


def _run_limited(
    work: Callable[[Any], Any], task: Any, setup: tuple[Limits, tuple[str, ...]]
) -> Any:
    if getattr(_this_thread, "setup", None) != setup:
        if hasattr(_this_thread, "workers"):
            _this_thread.workers.close()
        # Dask marks its workers as daemons, which may have no children. Ours end with their parent.
        multiprocessing.current_process().daemon = False
        _this_thread.workers, _this_thread.setup = LocalWorkers(1, *setup, "spawn"), setup
    workers: LocalWorkers = _this_thread.workers
    return workers.collect(workers.submit(work, task))
