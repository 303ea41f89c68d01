from pathlib import Path

import pytest
import yaml

from geoprover import InputError, load, loads, prove
from geoprover.geometry.syntax import spell
from geoprover.language import Unreadable, dumps, load_each
from geoprover.language.jgex import goals
from geoprover.language.jgex.constructions import CONSTRUCTIONS

ABC = "a b c = triangle; "
AB = "a b = segment; "
CIRCLES = "o = free; w = lconst o 13; a = lconst o 7; b = lconst w 2; "
MEANINGS = yaml.safe_load(Path(__file__).with_name("jgex_meanings.yaml").read_text())


def read(problem):
    [theorem] = loads(f"problem\n{problem}", format="jgex")
    return theorem


def spelled(problem):
    return {each.name: spell(each.expression) for each in read(problem).definitions}


@pytest.mark.parametrize("word", CONSTRUCTIONS)
def test_a_construction_means_what_its_definition_says(word):
    figure, following, other = MEANINGS[word]
    assert f" {word}" in figure
    theorem = read(f"{figure} ? {following}; {other}")
    [converted] = loads(dumps(theorem))
    assert {each.name: each.expression for each in converted.definitions} == {
        each.name: each.expression for each in theorem.definitions
    }
    assert converted.conclusions == theorem.conclusions
    *true, false = [each.verdict for each in prove(converted).conclusions]
    assert set(true) == {"proved"}
    assert false in ("disproved", "partial")


@pytest.mark.parametrize("arguments", ["a b c", "a b c x", "x a b c", "a x b c"])
def test_new_points_may_stand_anywhere_or_nowhere(arguments):
    assert spelled(f"{ABC}x = parallelogram {arguments}")["x"] == "translate(a, b, c)"


def test_the_arguments_give_the_new_points_their_roles():
    assert prove(read("a b c = r_triangle b a c ? perp b a b c")).verdict == "proved"


@pytest.mark.parametrize(
    ("angle", "degrees"),
    [("60", "60"), ("-15", "-15"), ("60o", "60"), ("1pi/3", "60"), ("-1pi/7", "-180/7")],
)
def test_angles(angle, degrees):
    expression = spelled(f"{AB}x = s_angle a b x {angle}")["x"]
    assert expression.replace("-(180/7)", "-180/7") == f"on(ray(b, rotate(a, b, {degrees})))"


def test_only_newclid_intersects_the_whole_turned_lines():
    problem = AB + "c = s_angle a b c 150{0}, s_angle b a c 30{0} ? cong c a c b"
    assert prove(read(problem.format(""))).verdict == "inconsistent"
    assert prove(read(problem.format("o"))).verdict == "proved"


def test_one_newclid_word_makes_similarity_keep_its_orientation_in_the_whole_file():
    mirrored = f"first\n{ABC}x = reflect a b c ? simtri a b c x b c\n"
    assert prove(loads(mirrored, format="jgex")[0]).verdict == "proved"
    both = loads(f"{mirrored}second\n{AB}c = between_bound a b ? coll a b c", format="jgex")
    assert prove(both[0]).verdict == "disproved"


@pytest.mark.parametrize(
    ("clauses", "word"),
    [
        ("x = parallelogram a b c x; y z = square a b y z", "similar"),
        ("x = parallelogram x a b c", "directly_similar"),
        ("y z = square y z a b", "directly_similar"),
        ("x = s_angle a b x 60o", "directly_similar"),
        ("x = free | y = free", "directly_similar"),
    ],
)
def test_signs_of_the_dialect(clauses, word):
    assert read(f"{ABC}{clauses} ? simtri a b c a b c").conclusions[0].function == word


def test_a_ratio_of_one_gives_a_line():
    for locus in ("rconst2 a b 1/1", "eqratio6 a b a m m b"):
        assert prove(read(f"{AB}m = midpoint a b; x = {locus} ? perp x m a b")).verdict == "proved"


def test_two_common_tangents_are_not_taken_for_one():
    twice = "x y = cc_tangent0 o a w b; z i = cc_tangent0 o a w b ? coll x y z"
    assert prove(read(CIRCLES + twice)).verdict != "proved"


def test_auxiliary_points_are_dropped_unless_a_goal_names_them():
    assert list(spelled("a b = segment | m = midpoint a b ? cong a b b a")) == ["a", "b"]
    assert list(spelled("a b = segment | m = midpoint a b ? midp m a b")) == ["a", "b", "m"]


def test_the_manual_lists_every_word():
    manual = (Path(__file__).parents[2] / "docs/jgex.md").read_text("utf-8")
    words = (*CONSTRUCTIONS, *goals.OPEN_ENDED, *goals.NEWCLID)
    assert [word for word in words if f"`{word}`" not in manual] == []


def test_hints_place_points():
    [(name, x, y)] = read("a@4.5_-0.25 b = segment a b").figure
    assert (name, x, y) == ("a", 4.5, -0.25)


@pytest.mark.parametrize(
    ("problem", "column", "cause"),
    [
        (AB + "m = midpiont a b", 20, "construction `midpiont`; did you mean `midpoint`?"),
        (AB + "m = midpoint a", 20, "write `x = midpoint a b`"),
        (AB + "m n = midpoint a b", 22, "wrong number of new points"),
        (AB + "m = midpoint a z", 31, "no earlier clause defines `z`"),
        (AB + "m = midpoint m m a", 20, "each new point once"),
        (AB + "a = free", 16, "defined twice"),
        (AB + "m = midpoint a b, on_line a b", 20, "not a curve"),
        (AB + "m = on_line a b, on_dia a b, on_bline a b", 45, "at most two curves"),
        (AB + "m = s_angle a b m wide", 34, "expected an angle"),
        (AB + "m = lconst a 0", 29, "positive number"),
        ("a b = segment ? npara a b a b", 17, "unknown goal `npara`"),
        ("a b = segment ? coll a b", 17, "3 points or more"),
        ("a b = segment; cong a b a b", 16, "`?` before a goal"),
        ("a b = segment c = free", 17, "`;` is missing"),
    ],
)
def test_a_fault_names_its_column_and_cause(problem, column, cause):
    with pytest.raises(InputError) as caught:
        read(problem)
    [fault] = caught.value.faults
    assert (fault.position.line, fault.position.column) == (2, column)
    assert cause in fault.cause


def test_a_missing_line_spoils_only_its_own_problem(tmp_path):
    problem = "a b = segment ? cong a b b a\r\n"
    path = tmp_path / "set.txt"
    path.write_text(
        f"# notes\n\nIs AB = BA?\n{problem}lonely\nthird one\n\n{problem}{problem}", "utf-16"
    )
    assert [(each.name, isinstance(each, Unreadable)) for each in load_each(path)] == [
        ("Is AB = BA?", False),
        ("lonely", True),
        ("third one", False),
        ("set", False),
    ]
    with pytest.raises(InputError, match=r"set\.txt:5:1"):
        load(path)
