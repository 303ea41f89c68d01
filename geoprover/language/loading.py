"""Reading whole files, in either format."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path

from geoprover.errors import InputError, InputErrors, Position
from geoprover.geometry.theorem import Theorem
from geoprover.language.decoding import clean, read_text
from geoprover.language.faults import Unreadable
from geoprover.language.yaml_reader import read_yaml


def load(path: str | PathLike[str]) -> list[Theorem]:
    """The theorems of a YAML file, or of a JGEX file (`.txt`). Raises `InputError`."""
    return _all_readable(load_each(path))


def loads(text: str) -> list[Theorem]:
    """The theorems of YAML text. Raises `InputError`."""
    return _all_readable(_at_least_one(read_yaml(clean(text, ""), "", "theorem"), "", "theorem"))


def load_each(path: str | PathLike[str]) -> Iterator[Theorem | Unreadable]:
    """As `load`, but one at a time, and a fault spoils only the theorem that it is in."""
    file, stem = str(path), Path(path).stem
    try:
        text = read_text(path)
    except InputError as error:
        return iter([Unreadable(stem, error)])
    return _at_least_one(read_yaml(text, file, stem), file, stem)


def _at_least_one(
    entries: Iterator[Theorem | Unreadable], file: str, name: str
) -> Iterator[Theorem | Unreadable]:
    yield next(entries, Unreadable(name, InputError("no theorem is stated", Position(file, 1))))
    yield from entries


def _all_readable(entries: Iterable[Theorem | Unreadable]) -> list[Theorem]:
    found = list(entries)
    if errors := [entry.error for entry in found if isinstance(entry, Unreadable)]:
        raise InputErrors(errors)
    return [entry for entry in found if isinstance(entry, Theorem)]
