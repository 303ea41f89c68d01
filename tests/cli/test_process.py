"""The command as a process: signals, terminals and pipes."""

import os
import signal
import subprocess
import sys

import pytest
from cli.running import COMMAND, descendants, endless, has_ended, start, theorem, wait_until, write

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses signals and a pty")


@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
def test_a_stopped_run_leaves_no_process_and_no_half_file(tmp_path, name, status):
    write(tmp_path / "t.yaml", theorem("quick"), endless("slow"), endless("slower"))
    (scratch := tmp_path / "scratch").mkdir()
    environment = {**os.environ, "TMPDIR": str(scratch)}
    with start("prove", "t.yaml", "--jobs", 2, cwd=tmp_path, env=environment) as process:
        assert process.stdout.readline() == "quick: proved\n"
        workers = descendants(process.pid)
        assert len(workers) >= 2
        if name == "SIGINT":  # A terminal sends Ctrl-C to the workers as well.
            for worker in workers:
                worker.send_signal(signal.SIGINT)
        process.send_signal(getattr(signal, name))
        assert "Traceback" not in process.communicate(timeout=30)[1]
    assert process.returncode == status
    wait_until(lambda: all(map(has_ended, workers)))
    assert name == "SIGKILL" or not any(scratch.iterdir())


def test_a_closed_pipe_ends_the_run_quietly(tmp_path):
    with start("prove", write(tmp_path / "t.yaml", theorem("t") * 5000)) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == ""
    assert process.returncode == 141


def test_a_terminal_gets_a_progress_bar_and_the_results_stay_clean(tmp_path):
    import pty
    import termios

    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    path = write(tmp_path / "t.yaml", theorem("a"), theorem("b"))
    with start("prove", path, stderr=terminal) as process:
        out = process.stdout.read()
    assert b"2/2" in os.read(screen, 10_000)
    assert out.startswith("a: proved\n")
    assert "2/2" not in out
    os.close(screen)
    os.close(terminal)


def test_spawned_workers_and_an_ascii_terminal_and_no_heavy_imports(tmp_path):
    script = (
        "import multiprocessing, sys; from geoprover.cli import main;"
        "multiprocessing.set_start_method('spawn'); main();"
        "print(sorted({'sympy', 'matplotlib', 'jinja2', 'distributed'} & sys.modules.keys()))"
    )
    path = write(tmp_path / "t.yaml", theorem("t", "MA != AB", "nondegenerate: A != B"))
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    command = [COMMAND[0], "-c", script, "prove", path]
    lines = subprocess.check_output(command, env=environment, text=True).splitlines()
    assert lines[:2] == ["t: proved", "  |MA| != |AB|"]
    assert lines[-1] == "[]"
