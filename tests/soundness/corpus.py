"""The theorems that ship with the project."""

from pathlib import Path

FOLDER = Path(__file__).parents[2] / "theorems"
FILES = sorted(FOLDER.rglob("*.yaml"))


def label(path):
    return path.relative_to(FOLDER).with_suffix("").as_posix()
