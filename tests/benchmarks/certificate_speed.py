"""Certifies theorems and checks the certificates, and compares the two times.

    python tests/benchmarks/certificate_speed.py theorems [more files or folders]

Exits with status 1 if a decided theorem has no valid certificate, or if checking takes more than
twice as long as proving. All times are CPU times.
"""

import json
import sys
import time
from pathlib import Path

import geoprover
from geoprover.proof.certificate import certify, check


def theorems_in(path):
    files = sorted(path.rglob("*.yaml")) if path.is_dir() else [path]
    return [theorem for file in files for theorem in geoprover.load(file)]


def timed(function, argument):
    start = time.process_time()
    return function(argument), time.process_time() - start


def measure(path):
    theorems = theorems_in(path)
    proving = certifying = checking = valid = largest = 0
    for theorem in theorems:
        proving += timed(geoprover.prove, theorem)[1]
        (result, certificate), seconds = timed(certify, theorem)
        certifying += seconds
        if certificate is None:
            print(f"  {theorem.name}: {result.verdict}, with no certificate")
            continue
        text = json.dumps(certificate)
        checked, seconds = timed(lambda stored: check(json.loads(stored)), text)
        checking, valid, largest = (
            checking + seconds,
            valid + checked.valid,
            max(largest, len(text)),
        )
        if not checked.valid:
            print(f"  {theorem.name}: {checked.reason}")
    print(
        f"{path.name}: {valid} of {len(theorems)} valid; proving {proving:.2f} s, "
        f"with certificates {certifying:.2f} s, checking {checking:.2f} s "
        f"({checking / proving:.2f} times proving); largest {largest / 1000:.0f} kB"
    )
    return valid == len(theorems) and checking <= 2 * proving


if __name__ == "__main__":
    met = [measure(Path(argument)) for argument in sys.argv[1:]]
    sys.exit(not all(met))
