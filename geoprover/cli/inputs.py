"""From the paths on the command line to the theorems in them."""

import glob
import os
import re
from collections.abc import Iterator, Sequence

from geoprover.errors import InputError, Position
from geoprover.language.entries import Entry, Unreadable
from geoprover.language.faults import quoted, suggestion
from geoprover.language.loading import entries_of

THEOREM_SUFFIXES = (".yaml", ".yml", ".txt")
_SUGGESTIONS_AMONG = 2000


def files_in(paths: Sequence[str], suffixes: Sequence[str]) -> list[str | Unreadable]:
    """Folders are searched in depth and in the order of names, without their hidden files."""
    found: list[str | Unreadable] = []
    for typed in paths:
        # The shells of Windows leave wildcards to the program.
        for path in [typed] if os.path.exists(typed) else sorted(glob.glob(typed)) or [typed]:
            found += _in_folder(path, suffixes) if os.path.isdir(path) else [path]
    return found


def _in_folder(folder: str, suffixes: Sequence[str]) -> list[str | Unreadable]:
    found: list[str | Unreadable] = []

    def fail(cause: str, path: str) -> None:
        found.append(Unreadable(os.path.basename(path), InputError(cause, Position(path))))

    def unlisted(error: OSError) -> None:
        fail(f"cannot read the folder: {error.strerror}", error.filename)

    for parent, folders, names in os.walk(folder, onerror=unlisted):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if name.lower().endswith(tuple(suffixes)) and not name.startswith("."):
                found.append(os.path.join(parent, name))
    if not found:
        fail(f"the folder holds no file that ends in {' or '.join(suffixes)}", folder)
    return found


def entries_in(
    files: Sequence[str | Unreadable], only: Sequence[str]
) -> Iterator[Entry | Unreadable]:
    """The theorems that `only` selects, then an error for each of its names that selects none."""
    patterns = {name: _pattern(name) for name in only}
    unused = dict.fromkeys(only)
    others: list[str] = []
    for file in files:
        for entry in entries_of(file) if isinstance(file, str) else [file]:
            selecting = [name for name in only if patterns[name].fullmatch(entry.name)]
            for name in selecting:
                unused.pop(name, None)
            whole_file = isinstance(entry, Unreadable) and not entry.position.line
            if selecting or whole_file or not only:
                yield entry
            elif len(others) < _SUGGESTIONS_AMONG:
                others.append(entry.name)
    for name in unused:
        cause = f"no theorem is named {quoted(name)}{suggestion(name, others)}"
        yield Unreadable(name, InputError(cause))


def count_entries(files: Sequence[str | Unreadable], only: Sequence[str]) -> int | None:
    """None if there is a pipe among the files, which could not be read again."""
    if all(isinstance(file, Unreadable) or os.path.isfile(file) for file in files):
        return sum(1 for _ in entries_in(files, only))
    return None


def _pattern(name: str) -> re.Pattern[str]:
    return re.compile(".*".join(map(re.escape, name.split("*"))))
