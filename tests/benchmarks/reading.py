"""Reading grows linearly below the limits, and refusal is quick past them, within 1 GB.

python tests/benchmarks/reading.py
"""

import resource
import tempfile
import time
from functools import partial
from pathlib import Path
from timeit import repeat

from geoprover import InputError, load, loads


def yaml_chain(count):
    """Written backwards, so that the ordering has all its work to do."""
    steps = (f"  P{i}: foot(P{i - 1}, line(P{i - 2}, P{i - 3}))\n" for i in range(count - 1, 2, -1))
    return f"points:\n{''.join(steps)}  P0: free\n  P1: free\n  P2: free\n"


def jgex_chain(count):
    steps = (f"; p{i} = foot p{i} p{i - 1} p{i - 2} p{i - 3}" for i in range(3, count))
    return f"chain\np0 p1 p2 = triangle{''.join(steps)}"


def equation(left):
    return f"variables: [x]\nconclusions: {left} = 0"


def excesses():
    aliases = (f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(30))
    yield "a file of 100 MB", ".yaml", "#" * 100_000_000
    yield "a theorem of 30 MB", ".yaml", "description: " + "a" * 30_000_000
    yield "a JGEX line of 30 MB", ".txt", "name\n" + "a = free; " * 3_000_000
    yield "400,000 round brackets", ".yaml", equation("(" * 400_000)
    yield "400,000 square brackets", ".yaml", "points: " + "[" * 400_000
    yield "9^30 aliased items", ".yaml", "a0: &a0 [x]\n" + "".join(aliases)
    yield "900,000 digits", ".yaml", equation("9" * 900_000)
    yield "a tower of powers", ".yaml", equation("9^9^9^9^9")
    yield "powers of powers", ".yaml", equation("(" * 40 + "x + 1" + ")^1000" * 40)
    yield "20,000 points", ".yaml", yaml_chain(20_000)
    yield "20,000 JGEX points", ".txt", jgex_chain(20_000)


def main():
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
    for format, chain in (("yaml", yaml_chain), ("jgex", jgex_chain)):
        small, large = (
            min(
                repeat(
                    partial(loads, chain(n), format=format),
                    timer=time.process_time,
                    number=5,
                    repeat=15,
                )
            )
            / 5
            for n in (30, 300)
        )
        print(
            f"{format}: 30 points {small * 1000:.1f} ms, 300 points {large * 1000:.1f} ms, "
            f"ratio {large / small:.1f}"
        )
    with tempfile.TemporaryDirectory() as folder:
        for label, suffix, text in excesses():
            path = Path(folder, "input" + suffix)
            path.write_text(text)
            start = time.process_time()
            try:
                load(path)
            except InputError as error:
                print(f"{label:24} {time.process_time() - start:5.2f} s  {error.cause[:70]}")
            else:
                raise AssertionError(f"{label}: accepted")


if __name__ == "__main__":
    main()
