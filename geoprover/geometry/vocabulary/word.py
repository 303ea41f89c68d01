"""The table of words, and the decorator that enters a function in it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from inspect import CO_VARARGS
from itertools import product
from typing import Any, TypeVar, get_args

from geoprover.geometry.theorem import Kind
from geoprover.geometry.values import Circle, Line, Point, Quantity, Statement, Value

Formula = TypeVar("Formula", bound=Callable[..., Value])

KINDS: dict[type, Kind] = {
    Point: Kind.POINT,
    Line: Kind.LINE,
    Circle: Kind.CIRCLE,
    Quantity: Kind.NUMBER,
    Statement: Kind.STATEMENT,
}


@dataclass(frozen=True)
class Word:
    """One overload of a word.

    `phrase` is its English, with `{0}`, `{1}` for the arguments, `{list}` for all of them with
    commas and `{joined}` for all side by side. `denied` is a statement's English under `not`.
    """

    name: str
    parameters: tuple[tuple[str, Kind], ...]
    variadic: bool
    result: Kind
    meaning: str
    phrase: str
    denied: str
    build: Callable[..., Any]

    @property
    def signature(self) -> str:
        names = [name for name, _ in self.parameters] + ["..."] * self.variadic
        if self.name in ("neg", "not"):
            return ("-" if self.name == "neg" else "not ") + names[0]
        if self.name in ("and", "or") or not self.name[0].isalpha():
            return f" {self.name} ".join(names[:2])
        return f"{self.name}({', '.join(names)})" if names else self.name

    def accepts(self, kinds: Sequence[Kind]) -> bool:
        expected = [kind for _, kind in self.parameters]
        if self.variadic:
            expected += expected[-1:] * (len(kinds) - len(expected))
        return list(kinds) == expected


WORDS: dict[str, list[Word]] = {}


def find_word(name: str, kinds: Sequence[Kind]) -> Word | None:
    return next((entry for entry in WORDS.get(name, ()) if entry.accepts(kinds)), None)


def word(name: str, phrase: str = "", denied: str = "") -> Callable[[Formula], Formula]:
    """Enter a function as a word.

    Its annotations, after the workspace, are the signature (a union makes an overload of each
    member), and its docstring's first paragraph is the meaning that users read.
    """

    def enter(build: Formula) -> Formula:
        code, annotations = build.__code__, build.__annotations__
        names = code.co_varnames[1 : code.co_argcount]
        meaning = " ".join((build.__doc__ or "").split("\n\n")[0].split())
        choices = [get_args(annotations[each]) or (annotations[each],) for each in names]
        for types in product(*choices):
            parameters = tuple(zip(names, (KINDS[each] for each in types), strict=True))
            variadic, result = bool(code.co_flags & CO_VARARGS), KINDS[annotations["return"]]
            entry = Word(name, parameters, variadic, result, meaning, phrase, denied, build)
            WORDS.setdefault(name, []).append(entry)
        return build

    return enter
