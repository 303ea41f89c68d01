"""Writing files: whole or not at all, under names that stay inside their folder."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from geoprover.errors import InputError, Position

Made = TypeVar("Made")

_LONGEST_STEM_BYTES = 120
_WINDOWS_DEVICES = (
    "con",
    "prn",
    "aux",
    "nul",
    *(f"{p}{n}" for p in ("com", "lpt") for n in range(10)),
)


class Stems:
    """A file name for each theorem, without its suffix, unique even where case is ignored."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._uses = dict.fromkeys((stem.casefold() for stem in (*reserved, *_WINDOWS_DEVICES)), 1)

    def claim(self, name: str) -> str:
        plain = re.sub(r"[^\w-]+", "_", name).encode()[:_LONGEST_STEM_BYTES]
        stem = base = plain.decode(errors="ignore").strip("_-") or "theorem"
        while stem.casefold() in self._uses:
            self._uses[base.casefold()] += 1
            stem = f"{base}-{self._uses[base.casefold()]}"
        self._uses[stem.casefold()] = 1
        return stem


def captured(write: Callable[[Path], Made], name: str) -> tuple[Made, dict[str, bytes]]:
    """What `write` returns for a file of this name, and all that it wrote beside it."""
    with TemporaryDirectory() as folder:
        made = write(Path(folder, name))
        return made, {file.name: file.read_bytes() for file in sorted(Path(folder).iterdir())}


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"cannot make the folder: {error.strerror}", Position(str(folder))
        ) from None


def write_all(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        _replace(folder / Path(name).name, content)


def write_file(path: Path, content: bytes) -> None:
    """For a path that the user chose, which may be a link or a device."""
    make_folder(path.parent)
    if path.exists() and not path.is_file():
        try:
            path.write_bytes(content)
        except OSError as error:
            raise _unwritable(path, error) from None
    else:
        _replace(path.resolve(), content)


def _replace(path: Path, content: bytes) -> None:
    unfinished = path.with_name(f".geoprover-{os.getpid()}.part")
    try:
        try:
            unfinished.write_bytes(content)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(path, error) from None


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(f"cannot write the file: {error.strerror}", Position(str(path)))
