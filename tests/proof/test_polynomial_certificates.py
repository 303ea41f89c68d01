import json
from copy import deepcopy

import pytest

from geoprover.checker import Refused
from geoprover.checker.ideals import check_ideals
from geoprover.language import loads
from geoprover.proof.polynomial import decide_polynomial
from geoprover.proof.polynomial.certificate import certify_polynomial, polynomial_forms

STATEMENTS = {
    "identity": ([], "(x + a)^2 = x^2 + 2*a*x + a^2", "proved"),
    "radical": (["x^2 = 0", "y^3 = 0"], "x + y = 0", "proved"),
    "condition": (["a*x + y = 0", "x + b*y = 0"], "x = 0", "proved"),
    "pruned": (["a*x = 0", "(a - 1)*x = 0"], "x = 0", "proved"),
    "pruned twice": (["a*x = 0", "b*x = 0", "(a + b - 1)*x = 0"], "x = 0", "proved"),
    "one pruned": (["a*b*x = 0", "a*(b - 1)*x = 0"], "x = 0", "proved"),
    "stated": (["a*b*x = 0", "2*a*b^2 != 0"], "x = 0", "proved"),
    "denominator": (["x/y = 1/a"], "y = a*x", "proved"),
    "alternatives": (["x*y = 0", "x^3 = 2 or x = 0"], "x = 0 or y = 0", "proved"),
    "large numbers": (["(a + 2^40*b)*(a + 3^40*b)*x = 0"], "x = 0", "proved"),
    "contradiction": (["x = a", "x = b"], "y = 0", "inconsistent"),
    "false": (["x^3 = a", "y^2 = b"], "x = y", "disproved"),
    "half true": (["x^2 = a", "y^2 = a"], "x = y", "partial"),
    "half true, twice over": (["a*x^2*y^2 = 0"], "x = 0", "partial"),
    "two cases": (["x^2 = x", "y^2 = y"], "x^2 + y^2 != 0", "partial"),
}


def theorem(hypotheses, conclusion, **keys):
    keys = {"variables": ["x", "y"], "parameters": ["a", "b"], "hypotheses": hypotheses} | keys
    return loads(json.dumps(keys | {"conclusions": [conclusion]}, ensure_ascii=False))[0]


def certified(name):
    return json.loads(json.dumps(certify_polynomial(theorem(*STATEMENTS[name][:2]))))[0]


def check(entry):
    check_ideals(entry["form"], entry["verdict"], entry["evidence"])


@pytest.mark.parametrize("name", STATEMENTS)
def test_every_verdict_is_certified(name):
    hypotheses, conclusion, verdict = STATEMENTS[name]
    entry, statement = certified(name), theorem(hypotheses, conclusion)
    assert entry["verdict"] == decide_polynomial(statement)[0].verdict == verdict
    assert polynomial_forms(statement) == [entry["form"]]
    check(entry)


def test_the_conditions_are_those_of_the_verdict():
    assert certified("condition")["evidence"]["conditions"] == ["a*b - 1"]
    assert certified("one pruned")["evidence"]["conditions"] == ["a"]
    assert certified("stated")["evidence"]["conditions"] == []


def test_converses_and_names_that_flint_cannot_spell():
    entries = certify_polynomial(
        theorem(["ω = t'"], "ω^2 = t'^2", variables=["ω", "t'"], converse=True)
    )
    assert [(e["verdict"], e["converse"]) for e in entries] == [
        ("proved", False),
        ("partial", True),
    ]
    for entry in entries:
        check(entry)


def test_an_undecided_conclusion_has_no_evidence():
    (entry,) = certify_polynomial(theorem([], "x > 0"))
    assert (entry["verdict"], entry["form"], entry["evidence"]) == ("undecided", None, None)


LAST_STEP = ("evidence", "refutation", "steps", -1)


@pytest.mark.parametrize(
    ("name", "path", "value", "reason"),
    [
        ("condition", ("evidence", "conditions"), [], "no condition keeps it"),
        ("condition", ("evidence", "conditions"), ["a*b - 1", "x"], "not on parameters"),
        ("condition", ("evidence", "conditions"), ["a*b - 1", "0"], "not on parameters"),
        ("condition", ("form", "denial"), ["z1*y - 1"], "not the combination"),
        ("condition", ("form", "hypotheses", 0), "x*a + 2*y", "not the combination"),
        ("condition", ("form", "hypotheses", 0), "z0", "spare name"),
        ("condition", (*LAST_STEP, "sum", 0, 1), "7", "not the combination"),
        ("condition", (*LAST_STEP, "sum", 0, 0), 99, "unknown polynomial"),
        ("condition", (*LAST_STEP, "sum", 0, 0), -1, "unknown polynomial"),
        ("condition", LAST_STEP, {"polynomial": "1", "times": ["0"], "sum": []}, "divided by"),
        ("condition", LAST_STEP, {"polynomial": "0", "times": [], "sum": []}, "not end in 1"),
        ("condition", ("evidence", "refutation", "steps"), [], "not end in 1"),
        ("condition", ("evidence", "refutation", "inverted"), "0", "divided by"),
        ("condition", ("evidence", "refutation", "inverted"), "x", "divided by"),
        ("condition", ("evidence", "solution", "values", "x"), ["1", "1"], "point is wrong"),
        ("condition", ("evidence", "solution", "values", "x"), ["0", "0"], "undefined"),
        ("condition", ("evidence", "solution", "root_of"), "1", "undefined"),
        ("condition", ("verdict",), "inconsistent", "not the combination|unknown polynomial"),
        ("condition", ("verdict",), "true", "unknown"),
        ("one pruned", ("evidence", "solution", "values", "a"), ["0", "1"], "point is wrong"),
        ("pruned", ("evidence", "refutation", "cases"), [], "no condition keeps it"),
        ("pruned", ("evidence", "refutation", "cases", 0, "zero"), "b", "not the combination"),
        ("pruned", ("evidence", "refutation", "cases", 0, "zero"), "z0", "spare name"),
        ("contradiction", ("evidence", "conditions"), [], "no condition keeps it"),
        ("false", ("evidence", "counterexample", "root_of"), "t^2 - 77", "point is wrong"),
        ("false", ("form", "denial"), ["-1"], "point is wrong"),
        ("half true", ("evidence", "holds"), [], "no case"),
        ("half true", ("evidence", "holds", 0, "nonzero"), "1", "divided by"),
    ],
)
def test_tampering_is_refused(name, path, value, reason):
    entry = place = deepcopy(certified(name))
    for key in path[:-1]:
        place = place[key]
    place[path[-1]] = value
    with pytest.raises(Refused, match=reason):
        check(entry)
