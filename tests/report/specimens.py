"""Theorems that the tests of figures and reports share."""

from functools import cache

from geoprover import loads
from geoprover.proof.workings import work_out
from geoprover.report.assembly import assemble
from geoprover.report.figures.drawing import Disc, Ink

PAPPUS = """
name: Pappus
points: {A: free, B: free, C: on(line(A, B)), A1: free, B1: free, C1: on(line(A1, B1))}
intersections:
  P: [line(A, B1), line(A1, B)]
  Q: [line(A, C1), line(A1, C)]
  S: [line(B, C1), line(B1, C)]
conclusions: [collinear(P, Q, S)]
"""
CHORDS = """
name: Crossing chords
points: {O: free, A: free, B: on(ω), C: on(ω), D: on(ω), P: intersection(line(A, B), line(C, D))}
circles: {ω: circle(O, A)}
conclusions: ['dist(P, A)*dist(P, B) = dist(P, C)*dist(P, D)']
"""
PARTIAL = """
name: Inscribed angles
points: {A: free, B: free, C: free, D: on(circle(A, B, C))}
conclusions: ['angle(A, C, B) = angle(A, D, B)']
"""
DISPROVED = """
name: A median is an altitude
points: {A: free, B: free, C: free, M: midpoint(B, C)}
conclusions: ['perpendicular(line(A, M), line(B, C))']
"""
INCONSISTENT = """
name: Two right angles
points: [A, B, C]
hypotheses: ['angle(A, B, C) = 90', 'angle(A, C, B) = 90']
conclusions: ['dist(A, B) = dist(A, C)']
"""
CONSTRAINED = """
name: Converse of Thales
points: [A, B, C]
hypotheses: ['perpendicular(line(C, A), line(C, B))']
conclusions: ['on(C, diameter_circle(A, B))']
"""
POLYNOMIAL = """
name: Double root
variables: [ring, ξ', std_1]
hypotheses: ["ring^2 + ξ'*ring + std_1 = 0", "2*ring + ξ' = 0"]
conclusions: ["ξ'^2 = 4*std_1"]
"""
CROWDED = (
    """
name: Twenty-five points
points:
  A: free
  B: free
  C: free
  H: orthocenter(A, B, C)
  O: circumcenter(A, B, C)
  N: midpoint(O, H)
  I: incenter(A, B, C)
"""
    + "".join(
        f"""\
  M{a.lower()}: midpoint({b}, {c})
  H{a.lower()}: foot({a}, line({b}, {c}))
  E_{a.lower()}: midpoint({a}, H)
  {a}': reflect(H, line({b}, {c}))
  {a}1: reflect({a}, O)
  {a}2': other_intersection(line({a}, I), circle(O, {a}), {a})
"""
        for a, b, c in ("ABC", "BCA", "CAB")
    )
    + "conclusions: ['concyclic(Ma, Mb, Mc, Ha, Hb, Hc, E_a, E_b, E_c)']"
)

MARKUP = (
    r"""<script>alert(1)</script> $x$ \input{/no/such/file} a|b *c* _d_ [e](f) "g" & 100% #1 ~^`"""
)
MARKED_UP = f"""
name: '{MARKUP}'
description: "</title></style> \\"); quit; \\nprint(1+41);
  \\\\end{{document}} {{{{ 7*7 }}}} Žižkov Шарыгин 定理\\\\"
source: '<img src=x onerror=alert(1)> ^^5cinput'
points:
  A: free
  B_long_name: free
  Ж: free
  M1': midpoint(A, B_long_name)
  点: midpoint(A, Ж)
conclusions: ["parallel(line(M1', 点), line(B_long_name, Ж))"]
"""


@cache
def theorem(text):
    (only,) = loads(text)
    return only


@cache
def workings(text, method="auto"):
    return work_out(theorem(text), method=method)


@cache
def report(text):
    return assemble(workings(text), 0)


def places(drawing):
    """Where each named point is on the page, as a complex number."""
    dots = [each for each in drawing.shapes if isinstance(each, Disc) and each.ink is Ink.DOT]
    return {dot.name: complex(dot.center.value) for dot in dots if dot.name}
