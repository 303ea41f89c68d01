"""The whole of `geoprover prove theorems/pappus.yaml`, against importing its three libraries.

python tests/benchmarks/startup.py [ROUNDS]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

PAPPUS = Path(__file__).parents[2] / "theorems" / "pappus.yaml"
COMMANDS = {
    "import networkx, flint, yaml": [sys.executable, "-c", "import networkx, flint, yaml"],
    "geoprover prove": [sys.executable, "-m", "geoprover", "prove", PAPPUS],
}


def main(rounds="15"):
    times = {name: [] for name in COMMANDS}
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode, which a checkout may lack. Round 0 compiles it.
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        for _ in range(int(rounds) + 1):
            for name, command in COMMANDS.items():
                start = time.perf_counter()
                subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL)
                times[name].append(time.perf_counter() - start)
    peer, ours = medians = [median(each[1:]) for each in times.values()]
    for name, seconds in zip(times, medians, strict=True):
        print(f"{name:30} {seconds * 1000:5.0f} ms")
    print(f"ratio of the medians: {ours / peer:.2f} (goal: at most 2)")


if __name__ == "__main__":
    main(*sys.argv[1:])
