"""Honest certificates are accepted, and each kind of alteration is refused with its reason."""

import json
import re
from pathlib import Path

import pytest
from certificates.mutations import check_damaged
from certificates.specimens import TEXTS, TRIANGLE, at, certificate, places
from hypothesis import given, settings
from hypothesis import strategies as st

from geoprover import InputError
from geoprover.proof.certificate import check, check_file, checking

STORED = Path(__file__).with_name("version_1.jsonl").read_text("utf-8").splitlines()
GEOMETRIC = [name for name in TEXTS if name != "polynomial"]


def refusal(altered):
    checked = check(altered)
    assert not checked.valid
    return checked.reason


def part(whole):
    return whole["conclusions"][0]["parts"][0]


@pytest.mark.parametrize("name", TEXTS)
def test_an_honest_certificate_is_valid(name):
    checked = check(certificate(name))
    assert checked.valid, checked.reason
    other = {"partial", "disproved", "inconsistent"}
    expected = "disproved" if name == "varying angle" else name if name in other else "proved"
    assert checked.verdict == expected


@pytest.mark.parametrize("line", STORED, ids=lambda line: json.loads(line)["name"])
def test_a_stored_certificate_stays_valid(line):
    """Users keep these. A change of a word's formulas needs a new version, and this one kept."""
    checked = check(json.loads(line))
    assert checked.valid, checked.reason


def test_all_that_a_certificate_assumes_is_told():
    assert "not collinear(A, B, C)" in check(certificate("families")).conditions


@pytest.mark.parametrize("name", ["rational", "root", "either root", "signs", "constant angle"])
def test_any_altered_value_or_relation_is_refused(name):
    paths = [p for p in places(certificate(name)) if p[-2:] == ("is", 0) or p[-1] == "where"]
    assert paths
    for *path, key in paths:
        altered = certificate(name)
        at(altered, path)[key] += " + 1"
        assert re.search("is wrong", refusal(altered))


def test_a_root_may_not_be_given_its_other_sign():
    altered = certificate("root")
    steps = part(altered)["evidence"]["no counterexample"]["steps"]
    next(step for step in steps if step.get("is") == ["r1", "1"])["is"][0] = "-r1"
    assert "has the wrong sign" in refusal(altered)


@pytest.mark.parametrize(
    "name",
    [
        "families",
        "inconsistent",
        "empty case",
        "trade",
        "norm",
        "leading coefficient",
        "double root",
    ],
)
def test_any_dropped_case_is_refused(name):
    paths = [
        path
        for path in places(certificate(name))
        if "evidence" in path
        and (path[-2] in ("unless", "families") or path[-1] in ("positive", "negative"))
    ]
    assert paths
    for *path, key in paths:
        altered = certificate(name)
        del at(altered, path)[key]
        assert "is left out" in refusal(altered)


def test_a_factorization_may_neither_lose_a_factor_nor_leave_one_unexamined():
    text = TRIANGLE + "  O: circumcenter(A, B, C)\nhypothesis: AB = OA\n"
    text += "conclusion: angle(A, C, B) = 30 or angle(A, C, B) = 150"
    honest = certificate(text)
    assert check(honest).valid
    lists = [p for p in places(honest) if p[-2:-1] == ("unless",) and type(at(honest, p)) is list]
    assert lists
    for path in lists:
        altered = certificate(text)
        at(altered, path).pop()
        assert "a factorization is wrong" in refusal(altered)
        altered = certificate(text)
        unless = at(altered, path[:-1])
        del unless[unless[path[-1]][-1]]
        assert "is left out" in refusal(altered)


def test_a_dropped_condition_is_refused():
    altered = certificate("families")
    part(altered)["conditions"].remove("not collinear(A, B, C)")
    assert "the polynomial form is not that of the statement" in refusal(altered)
    facts = part(altered)["form"]["facts"]
    del facts[next(label for label in facts if "not collinear" in label)]
    assert refusal(altered)


def test_a_dropped_use_of_a_hypothesis_is_refused():
    altered = certificate("signs")
    steps = part(altered)["evidence"]["no counterexample"]["steps"]
    steps[:] = [step for step in steps if "assume" not in step]
    assert refusal(altered)


def test_only_nondegeneracy_may_be_a_condition():
    altered = certificate("families")
    part(altered)["conditions"].append("dist(C, A) = dist(C, B)")
    assert "is not a condition of nondegeneracy" in refusal(altered)


def test_another_conclusion_is_refused_however_much_is_made_to_match():
    false = certificate(TEXTS["rational"].replace("perpendicular(CH", "parallel(CH"))
    forged = certificate("rational")
    forged["statement"] = false["statement"]
    assert "the conclusions are not those of the statement" in refusal(forged)
    forged["conclusions"][0]["statement"] = false["conclusions"][0]["statement"]
    assert "the polynomial form is not that of the statement" in refusal(forged)
    part(forged)["form"] = part(false)["form"]
    assert "is not shown to fail" in refusal(forged) or "left out" in refusal(forged)


def test_a_proof_does_not_survive_the_loss_of_its_hypothesis():
    forged, false = certificate("signs"), certificate("partial")
    forged["statement"], part(forged)["form"] = false["statement"], part(false)["form"]
    assert refusal(forged)


def test_contradictory_hypotheses_cannot_pass_for_a_proof():
    forged = certificate("inconsistent")
    forged["verdict"] = forged["conclusions"][0]["verdict"] = "proved"
    evidence = part(forged)["evidence"]
    evidence["no counterexample"] = evidence.pop("no figure")
    assert "the evidence is not what proved needs" in refusal(forged)
    evidence["figure"] = part(certificate("disproved"))["evidence"]["counterexample"]
    assert "does not meet the fact" in refusal(forged)


@pytest.mark.parametrize("name", GEOMETRIC)
@pytest.mark.parametrize("verdict", ["proved", "inconsistent"])
def test_another_verdict_is_refused(name, verdict):
    altered = certificate(name)
    verdict = "disproved" if altered["verdict"] == verdict else verdict
    altered["verdict"] = verdict
    assert "does not follow" in refusal(altered)
    for conclusion in altered["conclusions"]:
        conclusion["verdict"] = verdict
    assert "the evidence is not what" in refusal(altered)


def test_a_zero_denominator_is_refused():
    altered = certificate("rational")
    part(altered)["evidence"]["no counterexample"]["steps"][0]["is"] = ["0", "0"]
    assert "a denominator is zero" in refusal(altered)


@pytest.mark.parametrize(
    ("x", "y", "fact"), [("3/5", "4/5", "conclusion"), ("0", "0", "condition")]
)
def test_a_counterexample_must_fail_and_not_be_degenerate(x, y, fact):
    altered = certificate(TRIANGLE + "conclusion: perpendicular(AC, BC) or AB = AC")
    nodes = {"u1": f"number {x}", "u2": f"number {y}"}
    part(altered)["evidence"]["counterexample"] |= {"nodes": nodes, "steps": []}
    assert f"does not meet the fact '{fact}" in refusal(altered)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "this is not JSON"),
        (b'{"format": "geoprover certificate",', "this is not JSON"),
        (b"\xff\xfe\x00", "this is not JSON"),
        (b"[" * 100_000, "this is not JSON"),
        (b"[]", "this is not a geoprover certificate"),
        (b'{"format": "geoprover certificate", "version": 2}', "version 1 only"),
        (b'{"format": "geoprover certificate", "version": 1}', "has no name"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_what_is_no_certificate_is_an_error_that_names_the_file(tmp_path, content, cause):
    (path := tmp_path / "bad.json").write_bytes(content)
    with pytest.raises(InputError, match=f"bad.json.*{cause}"):
        check_file(path)


def test_an_oversized_file_is_refused_unread(tmp_path, monkeypatch):
    (path := tmp_path / "big.json").write_text(json.dumps(certificate("rational")))
    monkeypatch.setattr(checking, "MAX_BYTES", 1000)
    with pytest.raises(InputError, match="at most 1,000 bytes"):
        check_file(path)


def test_a_huge_exponent_is_refused():
    altered = certificate("rational")
    part(altered)["evidence"]["no counterexample"]["steps"][0]["is"][0] = "u1^999999999"
    assert "an exponent exceeds" in refusal(altered)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(list(TEXTS)),
    st.lists(st.tuples(st.integers(0, 5000), st.integers(0, 5000)), min_size=1, max_size=3),
)
def test_damage_is_refused_or_harmless(name, edits):
    check_damaged(name, edits)
