"""The commands `prove` and `test`."""

import json
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from geoprover.cli.batch import Batch
from geoprover.cli.outcome import Outcome, Status
from geoprover.cli.terminal import coloured, printable
from geoprover.cli.wording import outcome_of
from geoprover.geometry.theorem import Theorem, Verdict
from geoprover.proof import prover


def prove(options: Namespace) -> int:
    if options.certificate:
        work, modules = _certified, [__name__, "geoprover.proof.certificate"]
    else:
        work, modules = _proved, [__name__]
    batch = Batch(options, options.certificate)
    return batch.run_on_theorems(partial(work, method=options.method), modules)


def test(options: Namespace) -> int:
    batch = _Tests(options)
    status = batch.run_on_theorems(partial(_tested, method=options.method), [__name__])
    if batch.junit:
        batch.junit.write(options.junit)
    return status


def _proved(theorem: Theorem, stem: str, *, method: str) -> Outcome:
    return outcome_of(prover.prove(theorem, method=method))


def _certified(theorem: Theorem, stem: str, *, method: str) -> Outcome:
    from geoprover.proof.certificate import certify

    result, certificate = certify(theorem, method=method)
    outcome = outcome_of(result)
    if certificate is None:
        note = "no certificate is written: " + (
            "nothing is decided"
            if result.verdict is Verdict.UNDECIDED
            else "its steps are too hard to record"
        )
        return replace(outcome, explanation=(*outcome.explanation, note))
    text = json.dumps(certificate, ensure_ascii=False, indent=1) + "\n"
    return outcome.with_files(f"{stem}.json", {f"{stem}.json": text.encode()})


def _tested(theorem: Theorem, stem: str, *, method: str) -> Outcome:
    return replace(_proved(theorem, stem, method=method), wanted=theorem.expect)


class _Tests(Batch):
    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self._passed = self._total = 0
        self.junit = None
        if options.junit:
            from geoprover.cli.junit import JUnit

            self.junit = JUnit()

    def take(self, outcome: Outcome) -> None:
        super().take(outcome)
        self._total += 1
        self._passed += outcome.status is Status.SUCCESS
        if self.junit:
            self.junit.add(outcome)

    def record(self, outcome: Outcome) -> dict[str, Any]:
        passed = outcome.status is Status.SUCCESS
        return {**outcome.record(), "expect": outcome.wanted, "passed": passed}

    def lines(self, outcome: Outcome) -> Iterator[str]:
        headline, *explanation = super().lines(outcome)
        if outcome.status is Status.SUCCESS:
            yield f"{coloured('ok')}      {headline}"
            return
        expected = "" if outcome.error else f", expected {outcome.wanted}"
        yield f"{coloured('FAILED')}  {headline}{expected} ({printable(str(outcome.position))})"
        yield from (f"        {line}" for line in explanation)

    def summary(self) -> str:
        return f"\n{self._passed} of {self._total} as expected: {self.counts()}"
