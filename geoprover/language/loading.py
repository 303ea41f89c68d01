"""Reading whole files, in either format."""

import re
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path

from geoprover.errors import InputError, InputErrors, Position
from geoprover.geometry.theorem import Theorem
from geoprover.language.decoding import clean, read_text
from geoprover.language.entries import Entry, Unreadable
from geoprover.language.yaml_reader import split_yaml

# Notepad saves theorem.yaml as theorem.yaml.txt.
_YAML_KEY = re.compile(r"\n(?:points?|variables?|conclusions?) *:", re.IGNORECASE)


def load(path: str | PathLike[str]) -> list[Theorem]:
    """The theorems of a YAML file, or of a JGEX file (`.txt`). Raises `InputError`."""
    return _all_readable(load_each(path))


def loads(text: str, *, format: str = "yaml") -> list[Theorem]:
    """The theorems of a text whose format is `yaml` or `jgex`. Raises `InputError`."""
    if format not in ("yaml", "jgex"):
        raise InputError(f"the format must be yaml or jgex, not {format!r}")
    return _all_readable(map(_read, _split(clean(text, ""), "", "theorem", format == "jgex")))


def load_each(path: str | PathLike[str]) -> Iterator[Theorem | Unreadable]:
    """As `load`, but one at a time, and a fault spoils only the theorem that it is in."""
    return map(_read, entries_of(path))


def entries_of(path: str | PathLike[str]) -> Iterator[Entry | Unreadable]:
    """As `load_each`, but the theorems are only found and named."""
    file = Path(path)
    try:
        text = read_text(path)
    except InputError as error:
        return iter([Unreadable(file.stem, error)])
    jgex = file.suffix.lower() == ".txt" and not _YAML_KEY.search("\n" + text)
    return _split(text, str(path), file.stem, jgex)


def _split(text: str, file: str, name: str, jgex: bool) -> Iterator[Entry | Unreadable]:
    entries: Iterator[Entry | Unreadable]
    if jgex:
        # Imported here to keep the start short for YAML.
        from geoprover.language.jgex import split_jgex

        entries = split_jgex(text, file, name)
    else:
        entries = split_yaml(text, file, name)
    yield next(entries, Unreadable(name, InputError("no theorem is stated", Position(file, 1))))
    yield from entries


def _read(entry: Entry | Unreadable) -> Theorem | Unreadable:
    try:
        return entry.read()
    except InputError as error:
        return Unreadable(entry.name, error)


def _all_readable(entries: Iterable[Theorem | Unreadable]) -> list[Theorem]:
    found = list(entries)
    if errors := [entry.error for entry in found if isinstance(entry, Unreadable)]:
        raise InputErrors(errors)
    return [entry for entry in found if isinstance(entry, Theorem)]
