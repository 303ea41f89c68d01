"""Runs the examples of the README and of each page in `docs/`, in order, in a folder of their own.

A `yaml` block that starts with `# NAME` is saved under that name. In output, `...` is any text.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from geoprover import loads
from geoprover.geometry.vocabulary import WORDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "theorems", tmp_path / "theorems")
    monkeypatch.chdir(tmp_path)
    words = set(WORDS)
    yield tmp_path
    for added in set(WORDS) - words:
        del WORDS[added]


def run_commands(block):
    prelude = f'geoprover() {{ "{sys.executable}" -m geoprover "$@"; }}; '
    for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, expected = example.split("\n", 1)
        output = subprocess.run(
            ["sh", "-c", prelude + command],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            env={**os.environ, "PYTHONUTF8": "1", "PYTHONUNBUFFERED": "1"},
        ).stdout
        pattern = ".*".join(map(re.escape, expected.split("...")))
        assert re.fullmatch(pattern, output, re.DOTALL), f"{command} printed:\n{output}"


@pytest.mark.skipif(not shutil.which("sh"), reason="the examples are for a POSIX shell")
@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search("```(console|pycon)", page.read_text("utf-8"))],
    ids=lambda page: page.name,
)
def test_the_examples_do_what_the_page_shows(page, folder):
    names = {}
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        if language == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", block)):
            (folder / named[1]).write_text(block, "utf-8")
        elif language == "yaml":
            assert loads(block)
        elif language == "console":
            run_commands(block)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, {}, page.name, str(page), 0)
            test.globs = names
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert runner.run(test, clear_globs=False) == (0, len(test.examples))
        else:
            assert language in ("sh", "text"), "no test runs this kind of example"


@pytest.mark.parametrize("module", ["groebner", "ideal", "spelling"])
def test_the_examples_in_docstrings(module):
    outcome = doctest.testmod(import_module(f"geoprover.algebra.{module}"))
    assert outcome.attempted and not outcome.failed


def test_links_lead_somewhere():
    for page in PAGES:
        text = BLOCK.sub("", page.read_text("utf-8"))
        for file, anchor in re.findall(r"\]\(([\w./]+\.\w+)(?:#([\w-]+))?\)", text):
            headings = re.findall(r"^#+ (.*)", (page.parent / file).read_text("utf-8"), re.M)
            assert anchor in ["", *(each.lower().replace(" ", "-") for each in headings)], page


def test_ci_runs_the_test_command_of_the_readme():
    command = 'pip install -e ".[test]" && pytest'
    assert all(command in (ROOT / name).read_text("utf-8") for name in ("README.md", ".ci/run"))
