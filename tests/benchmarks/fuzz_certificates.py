"""Damages certificates at random. The checker must refuse each one, or show the same as before.

python tests/benchmarks/fuzz_certificates.py [COUNT]
"""

import sys
import time
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).parents[1]))

from certificates.mutations import check_damaged
from certificates.specimens import TEXTS


def main(count=20_000):
    slowest = 0
    for seed in range(count):
        random, start = Random(seed), time.process_time()
        name = random.choice(list(TEXTS))
        edits = [(random.randrange(10**6), random.randrange(10**6)) for _ in range(1 + seed % 3)]
        try:
            check_damaged(name, edits)
        except Exception:
            print(f"failing input: check_damaged({name!r}, {edits})", file=sys.stderr)
            raise
        slowest = max(slowest, time.process_time() - start)
    print(f"{count} damaged certificates, no crash and no changed claim; slowest {slowest:.2f} s")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
