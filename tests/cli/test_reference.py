import pytest
from cli.running import ROOT, records

from geoprover.geometry.vocabulary import WORDS


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("Pappus", "pappus"),
        ("nine-point-circle", "centers/nine_point_circle"),
        ("ceva", "incidence/ceva"),
        ("converses/ceva.yaml", "converses/ceva"),
    ],
)
def test_an_example_is_printed_as_it_was_written(run, name, file):
    assert run("example", name).out == (ROOT / f"theorems/{file}.yaml").read_text("utf-8")


def test_examples_are_listed_and_suggested(run):
    assert len(run("example").out.splitlines()) == len(list((ROOT / "theorems").rglob("*.yaml")))
    assert "did you mean `pappus`?" in run("example", "papus").err
    assert run("example", "../pyproject.toml").status == 2


def test_the_vocabulary_lists_every_word_with_its_meaning(run):
    listed = records(run("vocabulary", "--json").out)
    assert {each["word"] for each in listed} == WORDS.keys()
    assert all(each["meaning"] for each in listed)
    assert run("vocabulary", "midpoint").out.splitlines()[:2] == ["Points", "  midpoint(A, B)"]
    assert "  foot(P, m)    [m: line]\n      The foot of" in run("vocabulary").out
