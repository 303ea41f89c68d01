"""What `import geoprover` offers."""

from functools import partial

from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.language import load, loads
from geoprover.proof import prover
from geoprover.proof.result import Case, ConclusionResult, Condition, Counterexample, Result, Value

__all__ = [
    "Case",
    "ConclusionResult",
    "Condition",
    "Counterexample",
    "Result",
    "Theorem",
    "Value",
    "Verdict",
    "load",
    "loads",
    "prove",
]


def prove(theorem: Theorem, *, method: str = "auto", timeout: float | None = None) -> Result:
    """Decide a theorem, by the method `auto` or `direct`. Raises `InputError`.

    With a `timeout` in seconds the proof runs in a process of its own, and is `undecided` when
    time or memory runs out.
    """
    if not isinstance(theorem, Theorem):
        raise TypeError("prove takes one theorem, as in: [theorem] = geoprover.load(path)")
    if timeout is None:
        return prover.prove(theorem, method=method)
    if not timeout > 0:
        raise ValueError(f"the timeout must be a positive number of seconds, not {timeout}")
    from geoprover.cli.pool import run_one
    from geoprover.cli.worker import Limits, Stopped

    found = run_one(partial(prover.prove, method=method), theorem, Limits(timeout))
    if not isinstance(found, Stopped):
        return found
    conclusions = tuple(
        ConclusionResult(spell(each), Verdict.UNDECIDED, reason=found.reason)
        for each in theorem.conclusions
    )
    return Result(theorem, Verdict.UNDECIDED, (), conclusions, found.seconds, method, found.reason)
