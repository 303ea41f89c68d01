from dataclasses import replace
from pathlib import Path

import pytest

from geoprover import InputError, load, loads
from geoprover.geometry.syntax import spell
from geoprover.language import Unreadable, dumps, load_each

CORPUS = Path(__file__).parents[2] / "theorems"
CLEAN = """\
name: Théorème
points:
  A: free
  B: free
  A': rotate(A, B, -60)
  O: circumcenter(A, B, A')
conclusions:
  - dist(O, A)^2 = dist(O, B)^2
  - not collinear(A, B, O)
"""


def meaning(theorem):
    definitions = {each.name: (each.kind, each.expression) for each in theorem.definitions}
    return replace(theorem, definitions=(), position=None), definitions


def faults(text):
    with pytest.raises(InputError) as caught:
        loads(text)
    return [(f.position.line, f.position.column, f.cause) for f in caught.value.faults]


@pytest.mark.parametrize(
    "data",
    [
        *(CLEAN.encode(each) for each in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "  \n")),
        CLEAN.replace(" ", "\xa0").encode(),
        CLEAN.replace("'", "’").replace("-60", "–60°").replace("^2", "²").encode("cp1252"),
        CLEAN.replace("é", "e\u0301").replace(" = ", " == ").replace("^", "**").encode(),
        CLEAN.replace("points", "Point").replace("conclusions", "CONCLUSION").encode(),
        CLEAN.replace("circumcenter", "CircumCentre").replace("collinear", "colinear").encode(),
        CLEAN.replace("dist(O, A)", "OA").replace("(A, B, O)", "(ABO)").encode(),
        f"```yaml\n{CLEAN}```\n".encode(),
    ],
    ids=lambda data: None,
)
@pytest.mark.parametrize("name", ["theorem.yaml", "theorem.yaml.txt"])
def test_ordinary_files_read_as_the_clean_one(tmp_path, data, name):
    (tmp_path / name).write_bytes(data)
    assert list(map(meaning, load(tmp_path / name))) == list(map(meaning, loads(CLEAN)))


@pytest.mark.parametrize(
    "name", ["Теорема".encode("cp1251"), "勾股定理".encode("gbk"), "Théor".encode() + b"\xe8me"]
)
def test_another_code_page_is_refused_not_guessed(tmp_path, name):
    (tmp_path / "t.yaml").write_bytes(b"points: [A]\nname: " + name)
    with pytest.raises(InputError, match=r"t\.yaml:2: .*save the file as UTF-8"):
        load(tmp_path / "t.yaml")


def test_commas_inside_calls_do_not_split_lists_or_maps():
    [theorem] = loads(
        "points: {A: free, B: free, no: divide(A, B, 0.10), N: free}\n"
        "intersections: {P: [line(A, N), perpendicular_through(no, line(A, B))]}\n"
        "conclusions: [collinear(A, N, P), A != B]"
    )
    assert [spell(each.expression) for each in theorem.definitions[2::2]] == [
        "divide(A, B, 0.1)",
        "intersection(line(A, N), perpendicular_through(no, line(A, B)))",
    ]
    assert list(map(spell, theorem.conclusions)) == ["collinear(A, N, P)", "A != B"]


def test_definitions_follow_what_they_use_and_ties_keep_their_order():
    [theorem] = loads("points: {M: midpoint(B, A), B: free, A: free, C: free}")
    assert [each.name for each in theorem.definitions] == ["B", "A", "M", "C"]


@pytest.mark.parametrize(
    ("typed", "full"),
    [
        ("AB = 2*CD", "dist(A, B) = 2*dist(C, D)"),
        ("parallel(AB, CD)", "parallel(line(A, B), line(C, D))"),
        ("dist(A, CD) = dist(AB)", "dist(A, line(C, D)) = dist(A, B)"),
        ("on(D, circle(A, BC))", "on(D, circle(A, dist(B, C)))"),
        ("angle(ABC) = 30", "angle(A, B, C) = 30"),
        ("similar(ABC, DCB)", "similar(A, B, C, D, C, B)"),
        ("Cyclic(A, B, C, D)", "concyclic(A, B, C, D)"),
    ],
)
def test_points_side_by_side(typed, full):
    [theorem] = loads(f"points: [A, B, C, D]\nconclusion: {typed}")
    assert list(map(spell, theorem.conclusions)) == [full]


def test_all_faults_are_reported_at_once():
    text = (
        "points:\n  A: free\n  B: midpiont(A, A)\n  C: foot(A, B, A)\n  A: free\n"
        "  F: midpoint(G, A)\n  G: midpoint(F, A)\nconclusions: collinear(A, B, c)\nhypothsis: x\n"
    )
    assert faults(text) == [
        (3, 6, "unknown function `midpiont`; did you mean `midpoint`?"),
        (4, 6, "wrong arguments (point, point, point): `foot(P, m)` takes (point, line)"),
        (5, 3, "`A` is defined twice, here and on line 2"),
        (6, 3, "the definitions form a cycle: F needs G, which needs F"),
        (8, 30, "unknown name `c`; did you mean `C`?"),
        (9, 1, "unknown key `hypothsis`; did you mean `hypotheses`?"),
    ]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("points:\n\tA: free", 2, "a tab in the indentation"),
        ("points: [A, B]\nconclusions:\n  - |AB| = 1", 3, "dist(A, B)"),
        ("points: [A]\npoints: [B]", 2, "already appears on line 1"),
        ("points: [A, AB, BC, C]\nconclusions: ABC = 1", 2, "A and BC or AB and C"),
        ("points: [A, B, C]\nconclusions: on(C, circle(AB))", 2, "wrong arguments"),
        ("variables: [x]\nconclusions:\n  - x = 1\n   -x = 2", 4, "minus sign or start a list"),
        ("points: [A]\nexpect: true", 2, "`expect` is one of"),
        ("points: [A]\nfigure: {B: [0, 0]}", 2, "`B` is not one"),
        ('name: "\\e[31m"', 1, "U+001B"),
        ("name: !!python/object/apply:os.getcwd []", 1, "tag"),
        ("# nothing", 1, "no theorem is stated"),
    ],
)
def test_a_fault_names_its_line_and_cause(text, line, cause):
    [(found_line, _, found_cause)] = faults(text)
    assert found_line == line
    assert cause in found_cause


def test_a_syntax_error_spoils_only_its_own_theorem(tmp_path):
    (tmp_path / "t.yaml").write_text("points: [A]\n---\nname: b\npoints: [A\n---\nname: c\n")
    found = list(load_each(tmp_path / "t.yaml"))
    assert [(each.name, isinstance(each, Unreadable)) for each in found] == [
        ("t", False),
        ("b", True),
        ("c", False),
    ]


def test_what_is_written_reads_back_the_same():
    theorems = [theorem for path in CORPUS.rglob("*.yaml") for theorem in load(path)]
    theorems += [replace(theorems[0], name=name) for name in ("no", "a: #b", "- 1", "'\"", "---")]
    for theorem in theorems:
        assert list(map(meaning, loads(dumps(theorem)))) == [meaning(theorem)]
