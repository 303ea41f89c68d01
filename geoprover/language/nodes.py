"""YAML as lists, maps and passages of text.

Nothing is converted, so `no` and `0.10` stay as typed. YAML ends an item of `[...]` or `{...}` at
every comma, even inside round brackets; such pieces are put together again here.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any

import yaml

from geoprover.errors import InputError, Position
from geoprover.language.advice import FOR_SIGN
from geoprover.language.decoding import CONTROL
from geoprover.language.limits import MAX_ALIASES, MAX_NESTING, MAX_THEOREM_CHARACTERS, check_length
from geoprover.language.passage import Passage, Source

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DOCUMENT_START = re.compile(r"\n(?=---(?:\s|\Z))")
_DIRECTIVE = re.compile(r"%YAML (?<![^\n]%YAML ).*")


@dataclass(frozen=True)
class Items:
    items: list["Node"]
    position: Position


@dataclass(frozen=True)
class Pairs:
    pairs: list[tuple[Passage, "Node"]]
    position: Position


Node = Passage | Items | Pairs


def is_empty(node: Node) -> bool:
    return isinstance(node, Passage) and not node.text.strip()


def split_documents(text: str, file: str) -> Iterator[Source]:
    """Cut at each `---` before parsing, so that a syntax error spoils only its own document."""
    text, line = _DIRECTIVE.sub("", text), 1
    cuts = (match.end() for match in _DOCUMENT_START.finditer(text))
    for start, end in pairwise(chain([0], cuts, [len(text)])):
        yield Source(text[start:end], file, line)
        line += text.count("\n", start, end)


def glance(source: Source, key: str) -> tuple[Position, str] | None:
    """Where the document starts and the text under a top key, or None if it holds only comments.

    This reads no further than it must, and leaves every fault to `read_document`.
    """
    position, depth, siblings, wanted = None, 0, 0, False
    try:
        for event in yaml.parse(source.text[:MAX_THEOREM_CHARACTERS], _LOADER):
            text = getattr(event, "value", None)
            if isinstance(event, yaml.NodeEvent):
                if wanted or depth > MAX_NESTING:
                    return position or source.position(0), text or ""
                if text != "":
                    position = position or source.position(_offset(event.start_mark, source))
                wanted = depth == 1 and siblings % 2 == 0 and str(text).lower() == key
                siblings += depth == 1
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
    except (yaml.YAMLError, ValueError):
        position = position or source.position(0)
    if len(source.text) > MAX_THEOREM_CHARACTERS:
        position = position or source.position(0)
    return (position, "") if position else None


def read_document(source: Source) -> Node:
    check_length(source)
    try:
        return _Composer(source).document()
    except yaml.MarkedYAMLError as error:
        raise _explained(error, source) from None
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"not valid YAML: {error}", source.position(0)) from None


class _Composer:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._events: Iterator[Any] = yaml.parse(source.text, _LOADER)
        self._anchors: dict[str, Node] = {}
        self._aliases = 0

    def document(self) -> Node:
        root = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                if root is not None:
                    raise InputError("separate documents by `---`", self._position(event))
                root = self._node(event, 0)
        return root or self._source.passage(0, 0)

    def _node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag is not None:
            raise InputError(f"YAML takes `!` for a tag; {FOR_SIGN['!']}", self._position(event))
        if depth > MAX_NESTING:
            raise InputError(f"nested more than {MAX_NESTING} deep", self._position(event))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._passage(event)
        else:
            children = []
            while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            if isinstance(event, yaml.SequenceStartEvent):
                items = _rejoin_items(children) if event.flow_style else children
                node = Items(items, self._position(event))
            else:
                pairs = _paired(children)
                node = Pairs(
                    _rejoin_pairs(pairs) if event.flow_style else pairs, self._position(event)
                )
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _alias(self, event: Any) -> Node:
        self._aliases += 1
        if self._aliases > MAX_ALIASES:
            raise InputError(f"more than {MAX_ALIASES} YAML aliases", self._position(event))
        if event.anchor not in self._anchors:
            raise InputError(
                f"YAML takes `*{event.anchor}` for an alias, but no `&{event.anchor}` precedes it",
                self._position(event),
            )
        return self._anchors[event.anchor]

    def _passage(self, event: Any) -> Passage:
        text, source = event.value, self._source
        start, end = _offset(event.start_mark, source), _offset(event.end_mark, source)
        if source.text[start:end] == text:
            return source.passage(start, end)
        if escaped := CONTROL.search(text):
            cause = f"this escape stands for the control character U+{ord(escaped[0]):04X}"
            raise InputError(
                f"{cause}; put text with a `\\` in single quotes", self._position(event)
            )
        # Quotes, folding and indentation were dropped: find each character that is left.
        offsets = []
        for character in text:
            found = -1 if character.isspace() else source.text.find(character, start, end)
            offsets.append(start if found < 0 else found)
            start = max(start, found + 1)
        return Passage(text, source, [*offsets, start])

    def _position(self, event: Any) -> Position:
        return self._source.position(_offset(event.start_mark, self._source))


def _offset(mark: Any, source: Source) -> int:
    return source.offset(mark.line, mark.column)


def _paired(children: list[Node]) -> list[tuple[Passage, Node]]:
    pairs = []
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Passage):
            raise InputError("expected a name before the `:`", key.position)
        pairs.append((key, value))
    return pairs


def _unclosed(passage: Passage) -> int:
    return passage.text.count("(") - passage.text.count(")")


def _completed(node: Node, following: list[Passage | None]) -> Node:
    """The node, with the pieces that close its round brackets taken off the end of `following`."""
    if isinstance(node, Pairs) and len(node.pairs) == 1:  # as in [A, B, M: midpoint(A, B)]
        ((key, value),) = node.pairs
        return Pairs([(key, _completed(value, following))], node.position)
    if not isinstance(node, Passage) or (unclosed := _unclosed(node)) <= 0:
        return node
    texts, offsets = [node.text], list(node.offsets)
    while unclosed > 0 and following and (piece := following[-1]) is not None:
        following.pop()
        texts.append(piece.text)
        offsets += [offsets[-1], *piece.offsets]
        unclosed += _unclosed(piece)
    return Passage(", ".join(texts), node.source, offsets)


def _rejoin_items(items: list[Node]) -> list[Node]:
    following = [item if isinstance(item, Passage) else None for item in reversed(items)]
    rejoined = []
    while following:
        item = items[-len(following)]
        following.pop()
        rejoined.append(_completed(item, following))
    return rejoined


def _rejoin_pairs(pairs: list[tuple[Passage, Node]]) -> list[tuple[Passage, Node]]:
    """In a map, the pieces after the first look like keys that have no value."""
    following = [key if is_empty(value) else None for key, value in reversed(pairs)]
    rejoined = []
    while following:
        key, value = pairs[-len(following)]
        following.pop()
        rejoined.append((key, _completed(value, following)))
    return rejoined


def _explained(error: yaml.MarkedYAMLError, source: Source) -> InputError:
    offset = _offset(error.problem_mark, source) if error.problem_mark else 0
    begun = _offset(error.context_mark, source) if error.context_mark else offset
    position = source.position(offset)
    line = source.text[offset - position.column + 1 :].partition("\n")[0]
    problem, context = error.problem or "", error.context or ""
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return InputError("a tab in the indentation; YAML needs spaces", position)
    if "|" in (source.text[begun : begun + 1], source.text[offset : offset + 1]):
        return InputError(f"YAML takes `|` to start a block of text; {FOR_SIGN['|']}", position)
    if "mapping values" in problem and "=" in line:
        advice = FOR_SIGN[":"]
    elif "simple key" in context and source.text.startswith("-", begun):
        advice, position = "put a space after the dash of a list item", source.position(begun)
    elif "mapping values" in problem:
        advice = "indent the line like its neighbours, or quote text that holds a `:`"
    elif "flow" in context or "quoted" in context:
        advice = f"check the bracket or quote opened on line {source.position(begun).line}"
    elif "simple key" in context:
        advice, position = "write `name: value`, with a space", source.position(begun)
    else:
        advice = "check the indentation, and quote text that starts with a symbol"
    return InputError(f"not valid YAML ({problem}); {advice}", position)
