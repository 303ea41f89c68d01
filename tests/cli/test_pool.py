import itertools
import os
import signal
import sys
from contextlib import closing

import psutil
import pytest
from cli.chores import chore
from cli.running import has_ended, wait_until

from geoprover.cli.pool import LocalWorkers, in_order
from geoprover.cli.worker import Limits

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses fork, signals and rlimits")


def answers(workers, tasks):
    return [getattr(answer, "reason", answer) for _, answer in in_order(workers, chore, tasks)]


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_each_mishap_costs_only_its_own_task(start):
    tasks = [1, "hang", 2, "die", 3, "swell in Python", "swell in FLINT", "fail", 4]
    with closing(LocalWorkers(2, Limits(1, 300), ["cli.chores"], start)) as workers:
        assert answers(workers, tasks) == [
            1,
            "out of time: the limit is 1 s",
            2,
            "its worker process was killed by signal 9",
            3,
            "out of memory: the limit is 300 MB",
            "its worker process aborted, most likely out of memory: the limit is 300 MB",
            "an internal error, which is geoprover's fault: KeyError: 'a bug'",
            4,
        ]


def test_a_worker_killed_while_idle_costs_nothing():
    with closing(LocalWorkers(1, Limits())) as workers:
        [pid] = answers(workers, ["pid"])
        worker = psutil.Process(pid)
        os.kill(pid, signal.SIGKILL)
        wait_until(lambda: has_ended(worker))
        assert answers(workers, [1, 2, 3]) == [1, 2, 3]


def test_answers_stream_from_tasks_without_end():
    with closing(LocalWorkers(2, Limits())) as workers:
        stream = in_order(workers, chore, itertools.count())
        assert list(itertools.islice(stream, 1200)) == [(n, n) for n in range(1200)]
