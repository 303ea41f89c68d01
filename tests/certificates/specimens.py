"""Small theorems whose certificates between them use every kind of step."""

import json
from functools import cache
from pathlib import Path

from geoprover import loads
from geoprover.proof.certificate import certify

TRIANGLE = "points:\n  A: free\n  B: free\n  C: free\n"
TEXTS = {
    "rational": TRIANGLE
    + "  H: intersection(perpendicular_through(A, BC), perpendicular_through(B, CA))\n"
    + "conclusion: perpendicular(CH, AB)",
    "root": TRIANGLE + "  D: intersection(bisector(B, A, C), BC)\nconclusion: BD*AC = DC*AB",
    "either root": "points:\n  A: free\n  B: free\n  C: intersection(circle(A, B), circle(B, A))\n"
    + "conclusion: CA = CB",
    "hypothesis": TRIANGLE
    + "  M: midpoint(A, B)\nhypothesis: CA = CB\nconclusion: perpendicular(CM, AB)",
    "families": TRIANGLE + "hypothesis: dist(A, BC) = dist(B, CA)\nconclusion: CA = CB",
    "signs": TRIANGLE
    + "  D: on(circle(A, B, C))\nhypothesis: same_side(C, D, AB)\n"
    + "conclusion: angle(A, C, B) = angle(A, D, B)",
    "inequality": TRIANGLE + "hypothesis: not collinear(A, B, C)\nconclusion: AB + BC > AC",
    "constant angle": "points:\n  A: free\n  B: free\n  C: rotate(B, A, 36)\n"
    + "conclusion: AB^2 = BC*(AB + BC)",
    "partial": TRIANGLE + "  D: on(circle(A, B, C))\nconclusion: angle(A, C, B) = angle(A, D, B)",
    "disproved": TRIANGLE + "  M: midpoint(B, C)\nconclusion: angle(B, A, M) = angle(M, A, C)",
    "inconsistent": TRIANGLE
    + "hypotheses:\n  - angle(A, B, C) = 90\n  - angle(B, C, A) = 90\nconclusion: AB = AC",
    "polynomial": "variables: [x, y]\nparameters: [a]\nhypotheses: [a*x = y, y = 0]\n"
    + "conclusion: x = 0",
}
_CORPUS = Path(__file__).parents[2] / "theorems"
TEXTS |= {
    name: (_CORPUS / f"{file}.yaml").read_text("utf-8")
    for name, file in {
        "empty case": "lengths/weitzenboeck",
        "trade": "olympiad/two_sides_thrice_the_third",
        "norm": "converses/double_angle",
        "leading coefficient": "converses/desargues",
        "double root": "converses/equal_base_angles",
        "converse": "converses/equal_medians",
        "varying angle": "fallacies/heptagon",
    }.items()
}


@cache
def _written(text):
    [theorem] = loads(text)
    return json.dumps(certify(theorem)[1])


def certificate(name_or_text):
    """A new copy each time, as read from a file."""
    return json.loads(_written(TEXTS.get(name_or_text, name_or_text)))


def places(value, path=()):
    """The path of every part of a JSON value."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from places(value[key], (*path, key))


def at(value, path):
    for key in path:
        value = value[key]
    return value
