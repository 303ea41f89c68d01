"""Imports point one way, and the checker's kernel stays small and alone."""

import ast
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "geoprover"
LAYERS = ["errors", "algebra", "geometry", "language", "checker", "proof", "report", "cli"]
# Jupyter asks a result itself for its display.
UPWARDS = {("proof/result.py", "report")}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[1:])
def test_a_package_imports_only_those_below_it(layer):
    allowed = LAYERS[: LAYERS.index(layer) + 1]
    found = {
        (path.relative_to(PACKAGE).as_posix(), parts[1])
        for path in (PACKAGE / layer).rglob("*.py")
        for parts in imports(path)
        if parts[0] == "geoprover" and parts[1] not in allowed
    }
    assert found <= UPWARDS


def test_the_kernel_needs_only_flint():
    for path in (PACKAGE / "checker").glob("*.py"):
        for parts in imports(path):
            own = parts[:2] == ["geoprover", "checker"]
            assert own or parts[0] in {"flint", *sys.stdlib_module_names}, (path.name, parts)


def lines_of_code(path):
    text = path.read_text("utf-8")
    lines = dict(enumerate(text.splitlines(), start=1))
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            lines |= dict.fromkeys(range(node.lineno, node.end_lineno + 1), "")
    return sum(line.strip()[:1] not in ("", "#") for line in lines.values())


def test_the_kernel_has_under_600_lines_of_code():
    assert 0 < sum(map(lines_of_code, (PACKAGE / "checker").glob("*.py"))) < 600
