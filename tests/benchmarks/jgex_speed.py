"""Verdicts, time and memory on JGEX files, beside Newclid's in the same run.

python -m venv ../peer && ../peer/bin/pip install "newclid[yuclid]" pyyaml
python tests/benchmarks/jgex_speed.py --newclid ../peer/bin/python FILE.txt...
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path


def measure(command):
    """The JSON lines that a command prints, its wall time, and its peak memory in MB."""
    # Newclid looks for its solver on the path.
    path = os.pathsep.join([str(Path(command[0]).parent), os.environ["PATH"]])
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env={**os.environ, "PATH": path}
    )
    with process.stdout as output:
        records = [json.loads(line) for line in output if line.startswith(b"{")]
    usage = os.wait4(process.pid, 0)[2]
    return records, time.perf_counter() - start, usage.ru_maxrss / 1024


def report(title, records, wall, memory):
    seconds = [record["seconds"] for record in records]
    verdicts = Counter(record["verdict"] for record in records)
    print(f"  {title}: {dict(verdicts)}")
    print(
        f"    problems {sum(seconds):.2f} s, whole command {wall:.2f} s, "
        f"median {statistics.median(seconds) * 1000:.0f} ms, slowest {max(seconds):.2f} s, "
        f"{memory:.0f} MB"
    )
    return sum(seconds), wall


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+")
    parser.add_argument("--newclid", required=True, help="a Python that can import Newclid")
    arguments = parser.parse_args()
    runner = str(Path(__file__).with_name("newclid_runner.py"))
    for file in arguments.files:
        print(Path(file).name)
        prove = [sys.executable, "-m", "geoprover", "prove", "--json", "--jobs", "1", file]
        ours = report("geoprover", *measure(prove))
        theirs = report("Newclid", *measure([arguments.newclid, runner, file]))
        print(
            f"  ratio: problems {ours[0] / theirs[0]:.2f}, whole command {ours[1] / theirs[1]:.2f}"
        )


if __name__ == "__main__":
    main()
