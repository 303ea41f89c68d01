"""Certificates of false statements, built by hand around the form that the checker derives."""

import pytest

from geoprover import loads
from geoprover.geometry.coordinatizer import coordinatize
from geoprover.geometry.space import Variant
from geoprover.geometry.syntax import spell
from geoprover.language import parse_expression
from geoprover.proof.certificate.checking import FORMAT, VERSION, check
from geoprover.proof.certificate.forms import Form, added_condition

HEAD = "name: forged\npoints: {A: free, B: reflect(A, A)}\nparameters: [a, b, c]\n"


def part(text, evidence=None, touching=(), conditions=(), angles=None):
    variant = Variant(frozenset(map(parse_expression, touching)), angles)
    coordinates = coordinatize(loads(HEAD + text)[0], variant)
    goal = coordinates.goals[0]
    added = [added_condition(coordinates, goal, parse_expression(each)) for each in conditions]
    keys = {"touching": [*touching], "angles": angles, "conditions": [*conditions]}
    return keys | {"form": Form(coordinates, goal, added).json, "evidence": evidence}


def refusal(text, verdict, *parts):
    statement = spell(loads(HEAD + text)[0].conclusions[0])
    entry = {"statement": statement, "converse": False, "verdict": verdict, "parts": [*parts]}
    head = {"format": FORMAT, "version": VERSION, "name": "forged", "statement": HEAD + text}
    checked = check(head | {"verdict": verdict, "conclusions": [entry]})
    assert not checked.valid
    return checked.reason


def figure(*steps, **nodes):
    return {"roots": 1, "parameters": [], "nodes": nodes, "point": {}, "steps": [*steps]}


def refutation(*steps, parameters=("u1", "u2", "u3")):
    return {"roots": 1, "parameters": [*parameters], "steps": [*steps]}


def fails(label, **more):
    return {"fails": label, "unless": {}} | more


AT_ZERO = {"no counterexample": refutation(fails("conclusion")), "figure": figure(u1="number 0")}


def test_a_later_part_may_not_assume_more_than_the_first():
    text = "conclusion: sqrt(a) = 0"
    later = part(
        text, {"no figure": refutation(fails("condition 2: A != B"))}, conditions=["A != B"]
    )
    assert "assumes more" in refusal(text, "proved", part(text, AT_ZERO, ["a > 0"]), later)


def test_a_condition_may_not_name_a_point_twice():
    text = "conclusion: AB = BA"
    forged = part(text, {"no figure": refutation()}) | {"conditions": ["A != A"]}
    assert "is not a condition" in refusal(text, "inconsistent", forged)


def test_every_smaller_set_of_touching_steps_must_be_refuted():
    text, both = "conclusion: sqrt(a) + sqrt(2*a) = 0", ["a > 0", "2*a > 0"]
    later = [part(text, {"no figure": refutation()}, [each]) for each in both]
    assert "taken to touch" in refusal(text, "proved", part(text, AT_ZERO, both), *later)


def test_a_positive_root_does_not_stand_in_for_a_sign():
    text = "hypotheses:\n  - sqrt((a*c)^2) = b\n  - a < 0 or c > 0\nconclusion: a*c = b"
    form = part(text)["form"]
    equation, alternative, *_ = form["facts"]
    [root] = [name for name, node in form["nodes"].items() if node.startswith("sqrt")]
    families = {
        "r1": [fails("s1.r1^2")],
        "general": [{"value": "s1.r1", "is": ["1", "1"]}, fails("conclusion")],
    }
    unless = {"r1*u1*u2 - u3": {"solve for": "u3", "families": families}}
    end = [{"value": root, "is": ["r1*u1*u2", "1"]}, fails(equation, unless=unless)]
    as_root = [{"root": root, "times": ["u1*u2", "1"], "where": "r1^2 - 1"}, *end]
    inner = {"split": ["u2"], "positive": as_root, "negative": [fails(alternative)]}
    outer = {"split": ["u1"], "positive": [inner], "negative": [{"sign of": "u1*u2"}, *end]}
    evidence = {"no counterexample": refutation(outer), "figure": figure()}
    assert "only one of the values" in refusal(text, "proved", part(text, evidence))


@pytest.mark.parametrize("name", ["u1-u2", "u-1", "u01", "r1", "u1"])
def test_a_new_parameter_may_not_look_like_something_else(name):
    text = "hypothesis: b - c > 1\nconclusion: a <= 0"
    general = [{"assume": "hypothesis 1: b - c > 1"}, fails("conclusion")]
    trade = {"trade": "u3", "for": name, "by": ["1", "0", "1"], "families": {"general": general}}
    proof = refutation(trade, parameters=("u1", "u2", "u3", name))
    evidence = {"no counterexample": proof, "figure": figure()}
    assert "a name is not allowed" in refusal(text, "proved", part(text, evidence))


@pytest.mark.parametrize(
    ("node", "reason"),
    [("any 1000", "no operation"), ("sqrt t1 t1", "no operation"), ("cosine", "no cosine")],
)
def test_a_figure_has_only_the_usual_operations(node, reason):
    text = "conclusion: a^2 + 1 != 0"
    assert reason in refusal(text, "disproved", part(text, {"counterexample": figure(u1=node)}))
