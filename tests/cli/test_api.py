import pickle

import pytest
from cli.running import endless, theorem

import geoprover


def test_every_public_name_exists_and_no_other():
    assert all(getattr(geoprover, name) for name in geoprover.__all__)
    assert not hasattr(geoprover, "spell")


@pytest.mark.parametrize("timeout", [None, 60, float("inf")])
def test_prove(timeout):
    true, false = geoprover.loads(theorem("true") + theorem("false", "MA = AB"))
    assert geoprover.prove(true, timeout=timeout).verdict is geoprover.Verdict.PROVED
    assert geoprover.prove(false, timeout=timeout).verdict == "disproved"
    with pytest.raises(geoprover.InputError, match="no conclusions"):
        geoprover.prove(geoprover.loads("points: [A]")[0], timeout=timeout)


def test_a_timeout_gives_undecided():
    result = geoprover.prove(geoprover.loads(endless("slow"))[0], timeout=0.2)
    assert (result.verdict, result.reason) == ("undecided", "out of time: the limit is 0.2 s")
    assert [each.verdict for each in result.conclusions] == ["undecided"]


def test_a_list_of_theorems_gets_advice():
    with pytest.raises(TypeError, match="one theorem"):
        geoprover.prove(geoprover.loads(theorem("t")))


def test_an_error_keeps_its_faults_between_processes():
    with pytest.raises(geoprover.InputError) as caught:
        geoprover.loads("a: 1\nb: 2")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert [fault.position.line for fault in copy.faults] == [1, 2]
