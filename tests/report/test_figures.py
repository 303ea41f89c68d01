"""What a figure shows, how well it is laid out, and the files it makes."""

import cmath
import io
import math
import re
from itertools import combinations
from pathlib import Path as FilePath
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image
from report.specimens import CROWDED, DISPROVED, INCONSISTENT, PAPPUS, POLYNOMIAL, places, theorem

from geoprover import InputError, load
from geoprover.geometry.theorem import Kind
from geoprover.geometry.vocabulary import WORDS
from geoprover.report import draw
from geoprover.report.figures.canvas import paint
from geoprover.report.figures.drawing import Disc, Ink, Path
from geoprover.report.figures.labels import half_extent
from geoprover.report.figures.scene import Role
from geoprover.report.figures.strokes import distance
from geoprover.report.picture import drawing_of
from geoprover.report.symbols import Symbol, symbol_of

ROOT = FilePath(__file__).parents[2]


def drawn(text, seed=0):
    return drawing_of(theorem(text), seed, attempts=1)


def shapes(drawing, ink, kind=Path):
    return [s for s in drawing.shapes if s.ink is ink and s.role and isinstance(s, kind)]


def box_around(label):
    half, at = half_extent(label.symbol, label.size), complex(label.at.value)
    return at - half, at + half


def labels_on_lines(drawing):
    shares = np.linspace(0, 1, 800)
    solid = [each for each in drawing.shapes if each.ink is Ink.LINE and each.role > Role.HELPER]
    ink = np.concatenate(
        [
            each.center.value + each.radius.value * np.exp(2j * np.pi * shares)
            if isinstance(each, Disc)
            else each.points[0].value * shares + each.points[1].value * (1 - shares)
            for each in solid
        ]
    )
    x, y = ink.real, ink.imag
    return sum(
        ((low.real < x) & (x < high.real) & (low.imag < y) & (y < high.imag)).any()
        for low, high in map(box_around, drawing.labels)
    )


def assert_readable(drawing, *, closest, most_on_lines=0):
    page = drawing.box
    for low, high in map(box_around, drawing.labels):
        assert page.left < low.real and high.real < page.left + page.width
        assert page.top < low.imag and high.imag < page.top + page.height
    for (a, b), (c, d) in combinations(map(box_around, drawing.labels), 2):
        assert b.real < c.real or d.real < a.real or b.imag < c.imag or d.imag < a.imag
    assert min(abs(p - q) for p, q in combinations(places(drawing).values(), 2)) > closest
    assert labels_on_lines(drawing) <= most_on_lines


@pytest.mark.parametrize(
    "name",
    ["pappus", "incidence/desargues", "incidence/pascal", "circles/johnson", "circles/simson_line"],
)
def test_points_are_spread_and_labels_are_clear(name):
    (classic,) = load(ROOT / "theorems" / f"{name}.yaml")
    assert_readable(drawing_of(classic, attempts=1), closest=25)


def test_twenty_five_points_stay_readable():
    drawing = drawn(CROWDED)
    assert len(places(drawing)) == len(drawing.labels) == 25
    assert_readable(drawing, closest=14, most_on_lines=2)


def test_a_general_triangle_is_acute_scalene_and_stands_on_its_base():
    at = places(drawn("points: {A: free, B: free, C: free, G: 'centroid(A, B, C)'}"))
    corners = [(at[p], at[q], at[r]) for p, q, r in ("ABC", "BCA", "CAB")]
    angles = sorted(abs(math.degrees(cmath.phase((q - p) / (r - p)))) for p, q, r in corners)
    assert angles[0] + 6 < angles[1] < angles[2] - 6 < 78
    assert at["B"].imag == pytest.approx(at["C"].imag)
    assert at["A"].imag < at["B"].imag and at["B"].real < at["C"].real


@pytest.mark.parametrize("seed", range(4))
def test_a_figure_that_speaks_of_orientation_is_never_mirrored(seed):
    at = places(drawn("points: {C: free, B: free, A: 'rotate(B, C, -60)'}", seed))
    # The page's y runs downwards.
    assert (at["A"] - at["C"]) / (at["B"] - at["C"]) == pytest.approx(cmath.rect(1, math.pi / 3))


def test_lines_end_at_their_last_points_and_only_the_conclusion_stands_out():
    drawing = drawn(PAPPUS)
    at, lines = places(drawing), shapes(drawing, Ink.LINE)
    (goal,) = [line for line in lines if line.role is Role.GOAL]
    assert all(distance(at[name], *(end.value for end in goal.points)) < 1e-6 for name in "PQS")
    ends = [end.value for line in lines if line is not goal for end in line.points]
    assert len(ends) == 16
    assert all(min(abs(end - point) for point in at.values()) < 1e-6 for end in ends)


def test_the_conclusion_stands_out_in_greyscale():
    drawing = drawn("points: [A, B, C]\nconclusions: ['dist(A, B) < 2*dist(A, C) + 1']")
    picture = Image.open(io.BytesIO(paint(drawing, "png"))).convert("L")
    corner, at = complex(drawing.box.left, drawing.box.top), places(drawing)

    def ink(start, end):
        across = (at[end] - at[start]) * 1j / abs(at[end] - at[start])
        spots = 2 * ((at[start] + at[end]) / 2 - corner + across * np.linspace(-5, 5, 60))
        return sum(picture.getpixel((spot.real, spot.imag)) < 190 for spot in spots)

    assert ink("A", "B") > 1.5 * ink("B", "C") > 0


@pytest.mark.parametrize(
    ("statement", "commands"),
    [
        ("perpendicular(line(A, B), line(A, C))", ["MLL"]),
        ("angle(B, A, C) = 90", ["MLL"]),
        ("dist(A, B) = dist(A, C)", ["ML", "ML"]),
        ("angle(A, B, C) = angle(A, C, B)", ["MQ", "MQ"]),
    ],
)
def test_a_mark_is_drawn_only_where_it_is_true(statement, commands):
    true = shapes(drawn(f"points: [A, B, C]\nhypotheses: ['{statement}']"), Ink.MARK)
    assert [each.commands[: len(commands[0])] for each in true] == commands
    assert shapes(drawn(f"points: [A, B, C]\nconclusions: ['{statement}']"), Ink.MARK) == []


def test_different_lengths_get_different_ticks():
    ticks = [mark.commands for mark in shapes(drawn(DISPROVED), Ink.MARK)]
    assert ticks == ["ML", "ML"]
    text = "points: {A: free, B: free, C: free, M: 'midpoint(A, B)', N: 'midpoint(A, C)'}"
    assert sorted(len(mark.commands) for mark in shapes(drawn(text), Ink.MARK)) == [2, 2, 4, 4]


def test_no_tick_stands_on_a_part_of_its_segment():
    text = (
        "points: {A: free, B: free, C: 'on(circle(A, B))', D: 'on(segment(A, B))'}\n"
        "conclusions: ['dist(A, B) = dist(A, C)']"
    )
    assert shapes(drawn(text), Ink.MARK) == []
    assert len(shapes(drawn(text.replace("on(segment(A, B))", "free")), Ink.MARK)) == 2


@pytest.mark.parametrize(
    ("name", "joins"), [("morley", "AQ AR BP BR CP CQ"), ("langley", "AB AC BE CF")]
)
def test_a_line_that_is_one_of_several_is_drawn(name, joins):
    (classic,) = load(next((ROOT / "theorems").rglob(f"{name}*.yaml")))
    drawing = drawing_of(classic, attempts=1)
    at, lines = places(drawing), [[p.value for p in s.points] for s in shapes(drawing, Ink.LINE)]
    for join in joins.split():
        assert any(all(distance(at[end], *line) < 1e-6 for end in join) for line in lines), join


def test_a_figure_that_only_the_proof_finds_is_drawn():
    (classic,) = load(ROOT / "theorems/olympiad/sawayama_thebault.yaml")
    at = places(drawing_of(classic, attempts=1))
    assert distance(at["I"], at["P"], at["Q"]) < 1e-3


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("A1", Symbol("A", "1")),
        ("B_12''", Symbol("B", "12", 2)),
        ("Ma", Symbol("M", "a")),
        ("A'1", Symbol("A", "1", 1)),
        ("ω_AB", Symbol("ω", "AB")),
        ("no", Symbol("no")),
        ("nine_point", Symbol("nine_point", upright=True)),
    ],
)
def test_subscripts_and_primes(name, symbol):
    assert symbol_of(name) == symbol


@pytest.mark.parametrize(
    "hints",
    [
        {"A": 1 + 5j, "B": 0j, "C": 7 + 1j},
        {"A": 0j, "B": 4j, "C": 3 + 0j, "D": 2 + 3j},
        {"B": -2 + 0j, "C": 2 + 0j, "D": -3j},
        {"A": 0j, "M": 1 + 1j, "D": 5 + 0j},
        {"C": 3j, "D": 0j},
    ],
)
def test_hints_are_met_up_to_scale(hints):
    listed = ", ".join(f"{name}: [{at.real}, {at.imag}]" for name, at in hints.items())
    points = "points: {A: free, B: free, C: free, D: free, M: 'midpoint(B, C)'}"
    at = places(drawn(f"{points}\nfigure: {{{listed}}}"))
    first, *others = hints
    scales = [(at[n] - at[first]).conjugate() / (hints[n] - hints[first]) for n in others]
    assert scales == pytest.approx([abs(scales[0])] * len(others), rel=1e-4)


def test_hints_give_way_to_the_hypotheses():
    at = places(
        drawn(
            "points: [A, B, C]\nhypotheses: ['dist(A, B) = dist(A, C)']\n"
            "figure: {A: [0, 3], B: [0, 0], C: [9, 0]}"
        )
    )
    assert abs(at["A"] - at["B"]) == pytest.approx(abs(at["A"] - at["C"]))


def test_hints_that_put_points_together_still_give_a_figure():
    at = places(drawn("points: [A, B, C]\nfigure: {A: [1, 1], B: [1, 1], C: [1, 1]}"))
    assert min(abs(p - q) for p, q in combinations(at.values(), 2)) > 25


def _uses_of_every_word():
    samples = {
        Kind.POINT: list("ABCDEF"),
        Kind.LINE: ["line(E, F)", "line(C, D)", "line(A, E)"],
        Kind.CIRCLE: ["circle(D, E)", "circle(F, C)"],
        Kind.NUMBER: ["25", "2"],
    }
    keys = {Kind.POINT: "points", Kind.LINE: "lines", Kind.CIRCLE: "circles"}
    for word in (word for overloads in WORDS.values() for word in overloads):
        kinds = [kind for _, kind in word.parameters]
        if not word.name.isidentifier() or Kind.STATEMENT in kinds or word.name in ("neg", "free"):
            continue
        arguments = [samples[kind][kinds[:i].count(kind)] for i, kind in enumerate(kinds)]
        use = f"{word.name}({', '.join(arguments)})"
        text = "points:\n" + "".join(f"  {name}: free\n" for name in "ABCDEF" if name in "AB" + use)
        if word.result in keys:
            text += f"{keys[word.result]}:\n" * (word.result is not Kind.POINT) + f"  X: {use}\n"
        else:
            text += f"conclusions:\n  - {use}{' = 30' * (word.result is Kind.NUMBER)}\n"
        yield pytest.param(text, id=use)


@pytest.mark.parametrize("text", list(_uses_of_every_word()))
def test_every_word_can_be_drawn(text):
    drawing = drawn(text)
    page = drawing.box
    assert {label.symbol.base for label in drawing.labels} >= set(re.findall(r"  (\w):", text))
    for point in places(drawing).values():
        assert 0 < point.real - page.left < page.width < 1200
        assert 0 < point.imag - page.top < page.height < 1200


@pytest.mark.parametrize(
    "text",
    ["points: [A]", "points: [A, B]", "points: {A: 'point(1, 2)'}\ncircles: {c: 'circle(A, 3)'}"],
)
def test_the_smallest_figures(text):
    assert ElementTree.fromstring(paint(drawn(text), "svg")).tag.endswith("svg")


@pytest.mark.parametrize(
    ("name", "start"), [("f.svg", b"<?xml"), ("f.PNG", b"\x89PNG"), ("new/f.pdf", b"%PDF")]
)
def test_files_depend_on_the_seed_alone(tmp_path, name, start):
    versions = []
    for seed in (0, 0, 1):
        draw(theorem(PAPPUS), tmp_path / name, seed=seed)
        versions.append((tmp_path / name).read_bytes())
    assert versions[0].startswith(start)
    assert versions[0] == versions[1] != versions[2]
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [tmp_path / name]


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        (PAPPUS, "f.jpg", ".svg, .png or .pdf"),
        (INCONSISTENT, "f.svg", "no nondegenerate figure"),
        (POLYNOMIAL, "f.svg", "has no figure"),
    ],
)
def test_what_cannot_be_drawn_leaves_the_old_file(tmp_path, text, name, cause):
    (tmp_path / name).write_text("old")
    with pytest.raises(InputError, match=cause):
        draw(theorem(text), tmp_path / name)
    assert (tmp_path / name).read_text() == "old"
