"""The verdict on a theorem."""

import time

from geoprover.errors import InputError
from geoprover.geometry.coordinatizer import is_geometric
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof.geometric import Attempt, decide_geometric
from geoprover.proof.result import Result, overall_verdict

METHODS = ("auto", "direct")


def prove(theorem: Theorem, *, method: str = "auto", details: bool = False) -> Result:
    """Decide every conclusion, in this process and with no limit on time.

    `details` adds the polynomials that were computed, for a report.
    """
    return prove_with_attempts(theorem, method=method, details=details)[0]


def prove_with_attempts(
    theorem: Theorem, *, method: str, details: bool
) -> tuple[Result, list[Attempt]]:
    """The result and, for a theorem about the plane, the work behind each of its conclusions."""
    if method not in METHODS:
        raise InputError(f"the method must be one of {', '.join(METHODS)}, not {method!r}")
    if not theorem.conclusions:
        raise InputError("the theorem has no conclusions to prove", theorem.position)
    start = time.perf_counter()
    attempts: list[Attempt] = []
    if is_geometric(theorem):
        attempts, conditions = decide_geometric(theorem, method=method, details=details)
        conclusions = tuple(attempt.result for attempt in attempts)
    else:
        # Imported here to keep the start of a geometric proof short.
        from geoprover.proof.polynomial import decide_polynomial

        conclusions = decide_polynomial(theorem, details=details)
        conditions = tuple(dict.fromkeys(c for each in conclusions for c in each.conditions))
    verdict = overall_verdict(conclusions)
    reason = ""
    if verdict in (Verdict.INCONSISTENT, Verdict.UNDECIDED):
        reason = next(each.reason for each in conclusions if each.verdict is verdict)
    seconds = time.perf_counter() - start
    return Result(theorem, verdict, conditions, conclusions, seconds, method, reason), attempts
