"""The commands `example` and `vocabulary`."""

import re
from argparse import Namespace
from pathlib import Path

from geoprover.cli.terminal import show_json
from geoprover.errors import InputError
from geoprover.geometry.theorem import Kind
from geoprover.geometry.vocabulary import WORDS, Word
from geoprover.language.faults import quoted, suggestion
from geoprover.language.loading import entries_of

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the corpus inside the package. In a checkout it lies beside it.
_CORPUS = (_PACKAGE if (_PACKAGE / "theorems").is_dir() else _PACKAGE.parent) / "theorems"
_HEADINGS = {
    Kind.POINT: "Points",
    Kind.LINE: "Lines",
    Kind.CIRCLE: "Circles",
    Kind.NUMBER: "Quantities",
    Kind.STATEMENT: "Statements",
}


def example(options: Namespace) -> int:
    files = {
        file.relative_to(_CORPUS).with_suffix("").as_posix(): file
        for file in sorted(_CORPUS.rglob("*.yaml"))
    }
    if options.name is None:
        width = max(map(len, files), default=0)
        for label, file in files.items():
            print(f"{label:{width}}  {next(entries_of(file)).name}")
    else:
        print(files[_label_of(options.name, files)].read_text("utf-8"), end="")
    return 0


def _label_of(name: str, files: dict[str, Path]) -> str:
    """An example goes by its path, by its title, or by its file's name, in this order."""
    wanted = _folded(name.removesuffix(".yaml"))
    for naming in (str, lambda label: next(entries_of(files[label])).name, lambda x: files[x].stem):
        found = [label for label in files if _folded(naming(label)) == wanted]
        if len(found) == 1:
            return found[0]
    if found:
        raise InputError(f"{quoted(name)} may be {' or '.join(found)}")
    advice = suggestion(wanted, (file.stem for file in files.values()))
    raise InputError(
        f"no example is named {quoted(name)}{advice or '; `geoprover example` lists them'}"
    )


def _folded(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", name.casefold())


def vocabulary(options: Namespace) -> int:
    names = [name for name in sorted(WORDS) if (options.word or "").lower() in name]
    if not names:
        raise InputError(f"no word holds {quoted(options.word)}{suggestion(options.word, WORDS)}")
    gap = ""
    for kind, heading in _HEADINGS.items():
        forms: dict[tuple[str, str], list[Word]] = {}
        for word in (word for name in names for word in WORDS[name] if word.result is kind):
            forms.setdefault((word.signature, word.meaning), []).append(word)
        if forms and not options.json:
            print(gap + heading)
            gap = "\n"
        for (signature, meaning), overloads in forms.items():
            takes = _argument_kinds(overloads)
            if options.json:
                fields = {"signature": signature, "takes": takes, "gives": kind, "meaning": meaning}
                show_json({"word": overloads[0].name, **fields})
            else:
                print(f"  {signature}{_legend(takes)}\n      {meaning}")
    return 0


def _argument_kinds(overloads: list[Word]) -> dict[str, str]:
    kinds: dict[str, dict[Kind, None]] = {}
    for name, kind in (parameter for word in overloads for parameter in word.parameters):
        kinds.setdefault(name, {})[kind] = None
    return {name: " or ".join(found) for name, found in kinds.items()}


def _legend(takes: dict[str, str]) -> str:
    """Capitals are points, and need no legend."""
    names: dict[str, list[str]] = {}
    for name, kind in takes.items():
        if kind != Kind.POINT:
            names.setdefault(kind, []).append(name)
    legend = "; ".join(f"{', '.join(each)}: {kind}" for kind, each in names.items())
    return f"    [{legend}]" if legend else ""
