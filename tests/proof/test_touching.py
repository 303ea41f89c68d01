from pathlib import Path

import pytest

from geoprover import Verdict, load
from geoprover.proof.certificate import certify, check


@pytest.mark.parametrize(
    "theorem", load(Path(__file__).with_name("touching.yaml")), ids=lambda theorem: theorem.name
)
def test_no_way_to_touch_is_lost(theorem):
    result, certificate = certify(theorem)
    assert result.verdict == theorem.expect, result.reason
    assert result.verdict == Verdict.UNDECIDED or check(certificate).valid
