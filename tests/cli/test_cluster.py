"""A batch on a Dask cluster that the test starts on the loopback interface."""

import socket
from contextlib import suppress

import psutil
import pytest
from cli.running import descendants, endless, has_ended, start, theorem, verdicts, wait_until, write

from geoprover.cli import cluster

dask = pytest.importorskip("dask")
distributed = pytest.importorskip("distributed")


def is_proving(process):
    """Whether it holds a worker of ours, which is its only child besides a resource tracker."""
    with suppress(psutil.NoSuchProcess):
        return any("spawn_main" in " ".join(child.cmdline()) for child in process.children())


def test_a_batch_survives_the_loss_of_a_worker(tmp_path):
    names = [f"t{index}" for index in range(6)]
    path = write(
        tmp_path / "t.yaml",
        *(theorem("first"), endless("slow"), endless("slower"), theorem("broken", "x")),
        *map(theorem, names),
    )
    # The scheduler may be fetching an answer from the victim, and would keep trying for 30 s.
    impatient = dask.config.set({"distributed.comm.timeouts.connect": "3s"})
    with (
        impatient,
        distributed.LocalCluster(
            host="127.0.0.1",
            n_workers=2,
            threads_per_worker=1,
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
            local_directory=tmp_path,
        ) as local,
    ):
        victim = psutil.Process(local.workers[0].pid)
        options = ["--scheduler", local.scheduler_address, "--json", "--timeout", 1]
        with start("prove", path, *options) as process:
            wait_until(lambda: is_proving(victim))
            orphans = descendants(victim.pid)
            victim.kill()
            out, _ = process.communicate(timeout=120)
    assert verdicts(out) == [
        ("first", "proved"),
        ("slow", "undecided"),
        ("slower", "undecided"),
        ("broken", "error"),
        *((name, "proved") for name in names),
    ]
    assert out.count("out of time: the limit is 1 s") == 2
    wait_until(lambda: all(map(has_ended, orphans)))


def test_a_scheduler_that_does_not_answer_is_named(run, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        done = run("prove", write(tmp_path / "t.yaml", theorem("t")), "--scheduler", address)
    assert done.status == 2
    assert f"cannot reach a Dask scheduler at {address}" in done.err
