"""Random expressions of the language, drawn from templates.

In a template `{0}`, `{1}`, ... are different named points, and `<rule>` is drawn from `RULES`.
"""

import re
from string import Formatter

from geoprover.language import parse_expression

RULES = {
    "point": [
        "free",
        "on(<line>)",
        "on(line({0}, {1}))",
        "on(<circle>)",
        "on(circle({0}, {1}, {2}))",
        "on(<part>)",
        "on(segment({0}, {1}))",
        "intersection(<line>, <line>)",
        "intersection(<line>, <line>)",
        "intersection(<line>, <circle>)",
        "intersection(<circle>, <circle>)",
        "intersection(<part>, <curve>)",
        "other_intersection(line({0}, {1}), circle({2}, {0}), {0})",
        "other_intersection(bisector({1}, {0}, {2}), circle({0}, {1}, {2}), {0})",
        "other_intersection(circle({1}, {0}), circle({2}, {0}), {0})",
        "midpoint({0}, {1})",
        "divide({0}, {1}, <fraction>)",
        "foot({0}, <line>)",
        "foot({0}, line({1}, {2}))",
        "reflect({0}, <line>)",
        "reflect({0}, {1})",
        "translate({0}, {1}, {2})",
        "rotate({0}, {1}, <degrees>)",
        "invert({0}, <circle>)",
        "<center>({0}, {1}, {2})",
        "<center>({0}, {1}, {2})",
        "center(<circle>)",
    ],
    "center": ["centroid", "circumcenter", "orthocenter", "incenter", "excenter"],
    "line": [
        *["line({0}, {1})"] * 10,
        "parallel_through({0}, line({1}, {2}))",
        "perpendicular_through({0}, line({1}, {2}))",
        "perpendicular_through({0}, line({0}, {1}))",
        "perpendicular_bisector({0}, {1})",
        "bisector({0}, {1}, {2})",
        "external_bisector({0}, {1}, {2})",
        "trisector({0}, {1}, {2})",
        "tangent_through({0}, <circle>)",
        "polar({0}, <circle>)",
        "radical_axis(<circle>, <circle>)",
        "rotate(line({0}, {1}), {0}, <degrees>)",
        "reflect(line({0}, {1}), line({0}, {2}))",
    ],
    "part": ["segment({0}, {1})", "ray({0}, {1})"],
    "circle": [
        *["circle({0}, {1})", "circle({0}, {1}, {2})", "diameter_circle({0}, {1})"] * 3,
        "circle({0}, dist({1}, {2}))",
        "circle({0}, <size>)",
        "incircle({0}, {1}, {2})",
        "excircle({0}, {1}, {2})",
    ],
    "curve": ["<line>", "<circle>"],
    "fraction": ["1/3", "2/3", "1/4", "2", "-1/2", "1.5"],
    "size": ["1", "2", "3/2"],
    "degrees": ["60", "-60", "90", "-90", "120", "45", "30", "72", "20"],
    "opening": ["30", "45", "60", "90", "90", "120"],
    "length": [
        *["dist({0}, {1})"] * 4,
        "dist({0}, line({1}, {2}))",
        "radius(circle({0}, {1}, {2}))",
    ],
    "equation": [
        "<length> = <length>",
        "dist({0}, {1}) = dist({0}, {2})",
        "dist({0}, {1}) = <size>*<length>",
        "dist({0}, {1}) = <size>",
        "<length> + <length> = <size>*<length>",
        "dist({0}, {1})^2 = <length>*<length>",
        "angle({0}, {1}, {2}) = <opening>",
        "angle({0}, {1}, {2}) = <angle>",
        "angle({0}, {1}, {2}) = 2*<angle>",
        "directed_angle({0}, {1}, {2}) = directed_angle(<line>, <line>)",
        "area({0}, {1}, {2}) = <area>",
        "power({0}, <circle>) = <length>^2",
        "collinear({0}, {1}, {2})",
        "concyclic({0}, {1}, {2}, {3})",
        "concurrent(<line>, <line>, <line>)",
        "parallel(<line>, <line>)",
        "perpendicular(<line>, <line>)",
        "tangent(<curve>, <circle>)",
        "on({0}, <curve>)",
        "similar({0}, {1}, {2}, {0}, {3}, {1})",
        "congruent({0}, {1}, {2}, {0}, {1}, {3})",
    ],
    "angle": ["angle({0}, {1}, {2})"],
    "area": ["area({0}, {1}, {2})", "signed_area({0}, {1}, {2})"],
    "order": [
        "between({0}, {1}, {2})",
        "on({0}, <part>)",
        "same_side({0}, {1}, line({2}, {3}))",
        "opposite_sides({0}, {1}, line({2}, {3}))",
        "same_side({0}, {1}, <line>)",
        "inside({0}, {1}, {2}, {3})",
        "counter_clockwise({0}, {1}, {2})",
        "same_orientation({0}, {1}, {2}, {3}, {1}, {0})",
        "<length> <compare> <length>",
        "dist({0}, {1}) + dist({1}, {2}) <compare> dist({0}, {2})",
        "<angle> <compare> <opening>",
        "<angle> <compare> <angle>",
        "<area> <compare> <area>",
        "signed_area({0}, {1}, {2}) <compare> 0",
        "power({0}, <circle>) <compare> 0",
    ],
    "compare": ["<", ">", "<", ">", "<=", ">="],
    "statement": ["<equation>", "<equation>", "<order>", "not <equation>", "not <order>"],
}


def draw(rule, points, random):
    """An expression of the rule, over at least three named points."""
    return parse_expression(_expand(rule, points, random))


def _expand(rule, points, random):
    template = random.choice([each for each in RULES[rule] if _points_in(each) <= len(points)])
    filled = template.format(*random.sample(points, len(points)))
    return re.sub(r"<(\w+)>", lambda match: _expand(match[1], points, random), filled)


def _points_in(template):
    return len({field for _, field, _, _ in Formatter().parse(template) if field})
