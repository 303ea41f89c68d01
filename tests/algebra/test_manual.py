import doctest
import re
import shlex
from pathlib import Path

import pytest

from geoprover.algebra import groebner, ideal, spelling
from geoprover.cli import main

PAGE = Path(__file__).parents[2] / "docs" / "algebra.md"


def test_the_python_examples():
    outcome = doctest.testfile(str(PAGE), False, optionflags=doctest.ELLIPSIS, encoding="utf-8")
    assert outcome.attempted > 30 and not outcome.failed


@pytest.mark.parametrize("module", [groebner, ideal, spelling])
def test_the_docstrings(module):
    outcome = doctest.testmod(module)
    assert outcome.attempted and not outcome.failed


def test_the_commands(tmp_path, monkeypatch, capsys):
    blocks = dict(re.findall(r"```(yaml|console)\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL))
    monkeypatch.chdir(tmp_path)
    Path("ideal.yaml").write_text(blocks["yaml"], "utf-8")
    examples = blocks["console"].split("$ geoprover ")[1:]
    assert examples
    for example in examples:
        command, output = example.split("\n", 1)
        assert (main(shlex.split(command)), capsys.readouterr().out) == (0, output)
