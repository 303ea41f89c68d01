"""Every theorem that ships with the project gets the verdict that its file expects."""

import pytest
from soundness import corpus

from geoprover.language import load
from geoprover.proof.prover import prove


@pytest.mark.parametrize("path", corpus.FILES, ids=corpus.label)
def test_verdict_is_as_expected(path):
    [theorem] = load(path)
    result = prove(theorem)
    assert result.verdict == theorem.expect, result.reason


def test_every_theorem_has_a_description_and_a_name_of_its_own():
    theorems = [theorem for path in corpus.FILES for theorem in load(path)]
    assert len({theorem.name for theorem in theorems}) == len(theorems) >= 60
    assert [theorem.name for theorem in theorems if not theorem.description] == []
