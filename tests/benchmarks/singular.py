"""Running and timing Singular, the peer of the Gröbner engine."""

import re
import subprocess

_LEAST_MILLISECONDS = 200


def run(script, timeout):
    """The lines that the script prints."""
    command = ["Singular", "--quiet", "--no-rc", "--ticks-per-sec=1000"]
    finished = subprocess.run(
        command, input=script + "quit;", text=True, capture_output=True, timeout=timeout, check=True
    )
    if "?" in finished.stdout:
        raise RuntimeError(finished.stdout)
    return finished.stdout.splitlines()


def timed(statements):
    """A script that prints the statements' processor time, for `seconds` to read.

    Singular's clock ticks in hundredths of a second, so short work is repeated.
    """
    return (
        "int rounds; int start = timer;"
        f"while (timer - start < {_LEAST_MILLISECONDS}) {{ {statements} rounds++; }}"
        "print(string(timer - start) + ' ' + string(rounds));".replace("'", '"')
    )


def seconds(line):
    milliseconds, rounds = map(int, line.split())
    return milliseconds / rounds / 1000


def spell(polynomial):
    """Singular would read x^2/3 as a fractional exponent."""
    return re.sub(r"(\^[0-9]+)/", r"\1*1/", str(polynomial))
