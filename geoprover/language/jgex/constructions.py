"""Each JGEX construction, as a template in the theorem language.

The parameters `degrees` and `k` are numbers, and all others are points. A requirement of the
original definition is listed only if neither the words used nor the rule that named points differ
imply it.
"""

from dataclasses import dataclass

from geoprover.geometry.theorem import Kind


@dataclass(frozen=True)
class Locus:
    """Where a new point x may lie: on a curve, or wherever an equation holds."""

    given: str
    curve: str = ""
    equation: str = ""
    nondegenerate: str = ""
    new: str = "x"


@dataclass(frozen=True)
class Recipe:
    """New points, built in the order of `steps`. A step may also define one of `HELPERS`."""

    new: str
    given: str
    steps: dict[str, str]
    nondegenerate: str = ""
    hypotheses: tuple[str, ...] = ()


# What a recipe may need besides its points. Each use gets a name of its own.
HELPERS = {"tangent": Kind.LINE, "mirrored": Kind.LINE, "corner": Kind.CIRCLE, "guide": Kind.POINT}

_ABC = "not collinear(a, b, c)"
_CDE = "not collinear(c, d, e)"
_AB = "line(a, b)"
_FEET = {"x": "foot(i, line(b, c))", "y": "foot(i, line(c, a))", "z": f"foot(i, {_AB})"}
_MIDPOINTS = {"x": "midpoint(b, c)", "y": "midpoint(c, a)", "z": "midpoint(a, b)"}
_SWAPPED_C = "reflect(c, perpendicular_bisector(a, b))"
_OTHER_TANGENT = {
    "mirrored": "reflect(tangent, line(o, w))",
    "z": "foot(o, mirrored)",
    "i": "foot(w, mirrored)",
}


def _point(given: str, template: str, nondegenerate: str = "") -> Recipe:
    return Recipe("x", given, {"x": template}, nondegenerate)


def _meet(given: str, first: str, second: str, nondegenerate: str = "") -> Recipe:
    return _point(given, f"intersection({first}, {second})", nondegenerate)


def _shape(corners: str, nondegenerate: str = _ABC, **steps: str) -> Recipe:
    """A figure made from nothing. Corners without a step are free."""
    free = {corner: "free" for corner in corners.split() if corner not in steps}
    return Recipe(corners, "", free | steps, nondegenerate)


def _parallel(through: str, ends: str) -> str:
    return f"parallel_through({through}, line({ends}))"


def _perpendicular(through: str, ends: str) -> str:
    return f"perpendicular_through({through}, line({ends}))"


def _touching(word: str) -> dict[str, str]:
    line = f"{word}(circle(o, a), circle(w, b))"
    return {"tangent": line, "x": "foot(o, tangent)", "y": "foot(w, tangent)"}


def _congruent_copy(word: str) -> Recipe:
    steps = {"q": "on(circle(p, dist(a, b)))", "r": f"{word}(a, b, c, p, q)"}
    return Recipe("q r", "a b c p", steps, _ABC)


_CIRCUMCENTER = _point("a b c", "circumcenter(a, b, c)")
_ISOSCELES = _shape("a b c", a="on(perpendicular_bisector(b, c))")
_ISOSCELES_TRAPEZOID = _shape("a b c d", d=_SWAPPED_C)
EQUIDISTANT = Locus("a b", "perpendicular_bisector(a, b)")
TURNED_LINE = Locus("a b degrees", "rotate(line(b, a), b, degrees)")

ALPHAGEOMETRY: dict[str, Locus | Recipe] = {
    # Shapes.
    "free": _shape("a", ""),
    "segment": _shape("a b", ""),
    "triangle": _shape("a b c"),
    "quadrangle": _shape("a b c d"),
    "pentagon": _shape("a b c d e"),
    "iso_triangle": _ISOSCELES,
    "r_triangle": _shape("a b c", c=f"on({_perpendicular('a', 'a, b')})"),
    "risos": _shape("a b c", "", c=f"intersection({_perpendicular('a', 'a, b')}, circle(a, b))"),
    "ieq_triangle": _shape("a b c", "", c="intersection(circle(a, b), circle(b, a))"),
    "triangle12": _shape("a b c", c="on(circle(a, 2*dist(a, b)))"),
    "rectangle": _shape("a b c d", c=f"on({_perpendicular('b', 'a, b')})", d="translate(a, b, c)"),
    "isquare": _shape(
        "a b c d",
        "",
        c=f"intersection({_perpendicular('b', 'a, b')}, circle(b, a))",
        d="translate(a, b, c)",
    ),
    "trapezoid": _shape("a b c d", d=f"on({_parallel('c', 'a, b')})"),
    "r_trapezoid": _shape("a b c d", d=f"foot(a, {_parallel('c', 'a, b')})"),
    "eq_trapezoid": _ISOSCELES_TRAPEZOID,
    "eq_quadrangle": _shape("a b c d", d="on(circle(a, dist(b, c)))"),
    "eqdia_quadrangle": _shape("a b c d", d="on(circle(b, dist(a, c)))"),
    # Lines.
    "on_line": Locus("a b", _AB),
    "on_opline": Locus("a b", "ray(a, reflect(b, a))"),
    "on_pline": Locus("a b c", _parallel("a", "b, c"), nondegenerate=_ABC),
    "on_tline": Locus("a b c", _perpendicular("a", "b, c")),
    "on_bline": EQUIDISTANT,
    "lc_tangent": Locus("a o", _perpendicular("a", "a, o")),
    "angle_bisector": Locus("a b c", "bisector(a, b, c)"),
    "angle_mirror": Locus(
        "a b c", "rotate(line(b, c), b, directed_angle(a, b, c))", nondegenerate=_ABC
    ),
    "on_aline": Locus(
        "a b c d e", f"rotate({_AB}, a, directed_angle(e, d, c))", nondegenerate=_CDE
    ),
    "s_angle": Locus("a b degrees", "ray(b, rotate(a, b, degrees))"),
    # Circles.
    "on_circle": Locus("o a", "circle(o, a)"),
    "on_circum": Locus("a b c", "circle(a, b, c)"),
    "on_dia": Locus("a b", "diameter_circle(a, b)"),
    "eqdistance": Locus("a b c", "circle(a, dist(b, c))"),
    "on_aline2": Locus("a b c d e", "angle_circle(a, b, directed_angle(c, d, e))"),
    "eqangle3": Locus("a b d e f", "angle_circle(a, b, directed_angle(e, d, f))"),
    # One point.
    "midpoint": _point("a b", "midpoint(a, b)"),
    "mirror": _point("a b", "reflect(a, b)"),
    "foot": _point("a b c", "foot(a, line(b, c))"),
    "reflect": _point("a b c", "reflect(a, line(b, c))"),
    "shift": _point("b c d", "translate(c, d, b)"),
    "parallelogram": _point("a b c", "translate(a, b, c)", _ABC),
    "psquare": _point("a b", "rotate(b, a, 90)"),
    "nsquare": _point("a b", "rotate(b, a, -90)"),
    "circle": _CIRCUMCENTER,
    "circumcenter": _CIRCUMCENTER,
    "orthocenter": _point("a b c", "orthocenter(a, b, c)"),
    "incenter": _point("a b c", "incenter(a, b, c)"),
    "excenter": _point("a b c", "excenter(a, b, c)"),
    "eq_triangle": _meet("b c", "circle(b, c)", "circle(c, b)"),
    "intersection_ll": _meet("a b c d", _AB, "line(c, d)"),
    "intersection_lp": _meet("a b c m n", _AB, _parallel("c", "m, n"), "not collinear(c, m, n)"),
    "intersection_lt": _meet("a b c d e", _AB, _perpendicular("c", "d, e")),
    "intersection_pp": _meet("a b c d e f", _parallel("a", "b, c"), _parallel("d", "e, f")),
    "intersection_tt": _meet(
        "a b c d e f", _perpendicular("a", "b, c"), _perpendicular("d", "e, f")
    ),
    "intersection_lc": _point("a o b", f"other_intersection({_AB}, circle(o, b), b)"),
    "intersection_cc": _point("o w a", "other_intersection(circle(o, a), circle(w, a), a)"),
    # The locus is a hyperbola through a, so each line through a meets it once more.
    "eqangle2": Recipe(
        "x",
        "a b c",
        {
            "guide": "on(line(b, c))",
            "x": "intersection(line(a, guide), rotate(line(c, b), c, directed_angle(guide, a, b)))",
        },
        _ABC,
    ),
    # Several points.
    "square": Recipe("x y", "a b", {"x": "rotate(a, b, -90)", "y": "rotate(b, a, 90)"}),
    "trisegment": Recipe("x y", "a b", {"x": "divide(a, b, 1/3)", "y": "divide(a, b, 2/3)"}),
    "trisect": Recipe(
        "x y",
        "a b c",
        {
            "x": "intersection(trisector(a, b, c), line(a, c))",
            "y": "intersection(trisector(c, b, a), line(a, c))",
        },
    ),
    "incenter2": Recipe("x y z i", "a b c", {"i": "incenter(a, b, c)"} | _FEET),
    "excenter2": Recipe("x y z i", "a b c", {"i": "excenter(a, b, c)"} | _FEET),
    "centroid": Recipe("x y z i", "a b c", _MIDPOINTS | {"i": "centroid(a, b, c)"}, _ABC),
    "ninepoints": Recipe("x y z i", "a b c", _MIDPOINTS | {"i": "circumcenter(x, y, z)"}),
    "tangent": Recipe(
        "x y",
        "a o b",
        {"x": "intersection(circle(o, b), diameter_circle(a, o))", "y": "reflect(x, line(a, o))"},
    ),
    "cc_tangent0": Recipe("x y", "o a w b", _touching("common_tangent")),
    "cc_tangent": Recipe("x y z i", "o a w b", _touching("common_tangent") | _OTHER_TANGENT),
    # Circles that touch have their common tangent as their radical axis.
    "2l1c": Recipe(
        "x y z i",
        "a b c o",
        {
            "corner": "corner_circle(a, c, b, circle(o, a))",
            "i": "center(corner)",
            "x": "foot(i, line(c, a))",
            "y": "foot(i, line(c, b))",
            "z": "foot(o, radical_axis(corner, circle(o, a)))",
        },
    ),
    "e5128": Recipe(
        "x y",
        "a b c d",
        {"y": "midpoint(a, b)", "x": "other_intersection(line(d, y), circle(c, b), d)"},
    ),
    "3peq": Recipe(
        "x y z",
        "a b c",
        {
            "z": "on(line(b, c))",
            "x": f"intersection({_AB}, {_parallel('reflect(c, z)', 'c, a')})",
            "y": "reflect(x, z)",
        },
    ),
}

NEWCLID: dict[str, Locus | Recipe] = {
    "between": _shape("c a b", "", c="on(segment(a, b))"),
    "between_bound": Locus("a b", "segment(a, b)"),
    "acute_triangle": Recipe(
        "a b c",
        "",
        dict.fromkeys("abc", "free"),
        _ABC,
        ("angle(c, a, b) < 90", "angle(a, b, c) < 90", "angle(b, c, a) < 90"),
    ),
    "iso_triangle0": _ISOSCELES,
    "iso_triangle_vertex": EQUIDISTANT,
    "iso_triangle_vertex_angle": EQUIDISTANT,
    "iso_trapezoid": _ISOSCELES_TRAPEZOID,
    "iso_trapezoid2": _point("a b c", _SWAPPED_C, _ABC),
    "on_pline0": Locus("a b c", _parallel("a", "b, c")),
    "on_aline0": Locus(
        "a b c d e f g", f"rotate({_parallel('g', 'e, f')}, g, directed_angle({_AB}, line(c, d)))"
    ),
    "aconst": Locus("a b c degrees", f"rotate({_parallel('c', 'a, b')}, c, degrees)"),
    "cc_itangent": Recipe("x y z i", "o a w b", _touching("inner_common_tangent") | _OTHER_TANGENT),
    "eqratio": Locus("a b c d e f g", "circle(g, dist(e, f)*dist(c, d)/dist(a, b))"),
    # A circle of Apollonius, but a line where the ratio is 1, which only a proof can tell.
    "eqratio6": Locus("a c e f g h", equation="dist(a, x)/dist(c, x) = dist(e, f)/dist(g, h)"),
    "rconst": Locus("a b c k", "circle(c, dist(a, b)/k)"),
    "rconst2": Locus("a b k", "diameter_circle(divide(a, b, k/(k + 1)), divide(a, b, k/(k - 1)))"),
    "r2const": Locus("a b c k", "circle(c, dist(a, b)/sqrt(k))"),
    "lconst": Locus("a k", "circle(a, k)"),
    "l2const": Locus("a k", "circle(a, sqrt(k))"),
    "simtri": _point("a b c p q", "similar_point(a, b, c, p, q)", _ABC),
    "simtrir": _point("a b c p q", "mirror_similar_point(a, b, c, p, q)", _ABC),
    "contri": _congruent_copy("similar_point"),
    "contrir": _congruent_copy("mirror_similar_point"),
}

CONSTRUCTIONS = ALPHAGEOMETRY | NEWCLID
