"""The quick form of `tests/benchmarks/soundness.py`."""

from geoprover.geometry.theorem import Verdict
from geoprover.proof.prover import prove
from soundness.trial import run_trial


def test_no_figure_contradicts_a_verdict():
    # A statement that runs out of time is skipped, and never fails the test.
    trials = [run_trial(seed, prove, seconds=2) for seed in range(12)]
    assert "\n".join(trial.as_file() for trial in trials if trial.defects) == ""
    assert {Verdict.PROVED, Verdict.DISPROVED} <= {trial.outcome for trial in trials}
