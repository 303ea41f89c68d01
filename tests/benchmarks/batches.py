"""A batch's time is linear and its memory flat, and two jobs beat one. Needs two idle cores.

python tests/benchmarks/batches.py [SMALL LARGE]
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

THEOREMS = Path(__file__).parents[2] / "theorems"
MIX = ("pappus", "centers/euler_line", "circles/simson_line", "incidence/ceva", "circles/miquel")


def write_batch(path, count):
    texts = [(THEOREMS / f"{name}.yaml").read_text("utf-8") for name in MIX]
    path.write_text("---\n".join(texts[index % len(texts)] for index in range(count)), "utf-8")


def processor_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(count, jobs, folder):
    path = Path(folder, "batch.yaml")
    write_batch(path, count)
    command = [sys.executable, "-m", "geoprover", "prove", path, "--json", "--jobs", str(jobs)]
    start, used, peak = time.perf_counter(), processor_seconds(), 0
    with tempfile.TemporaryFile() as out:
        process = psutil.Popen(command, stdout=out, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [process, *process.children()]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        out.seek(0)
        assert [json.loads(line)["verdict"] for line in out] == ["proved"] * count
    print(
        f"{count:6} theorems, --jobs {jobs}: {seconds:6.1f} s, "
        f"{processor_seconds() - used:6.1f} s of processor, {peak >> 20} MB in all processes",
        flush=True,
    )
    return seconds, peak


def main(small=1000, large=10_000):
    with tempfile.TemporaryDirectory() as folder:
        alone, few, many = (
            measure(count, jobs, folder) for count, jobs in ((small, 1), (small, 2), (large, 2))
        )
    print(f"two jobs are {alone[0] / few[0]:.2f} times as fast as one (goal: at least 1.6)")
    print(
        f"{large / small:g} times the theorems take {many[0] / few[0]:.1f} times the time "
        f"and {many[1] / few[1]:.2f} times the memory"
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
