"""The keys of a theorem file: from YAML nodes to a checked `Theorem`."""

import re
from collections.abc import Iterator
from fractions import Fraction

from geoprover.errors import InputError, Position
from geoprover.geometry.syntax import Call, Expression
from geoprover.geometry.theorem import Definition, Kind, Theorem, Verdict
from geoprover.language.advice import FOR_FUNCTION, FOR_KEY
from geoprover.language.checking import check
from geoprover.language.entries import Entry
from geoprover.language.expressions import parse, parse_list
from geoprover.language.faults import Faults, quoted, suggestion
from geoprover.language.limits import MAX_NAMES
from geoprover.language.nodes import (
    Items,
    Node,
    Pairs,
    glance,
    is_empty,
    read_document,
    split_documents,
)
from geoprover.language.ordering import in_construction_order
from geoprover.language.passage import Passage, Source
from geoprover.language.tokens import read_coordinate, read_name, without_curly_quotes

_DEFINES = {
    "points": Kind.POINT,
    "lines": Kind.LINE,
    "circles": Kind.CIRCLE,
    "intersections": Kind.POINT,
}
_NUMBERS = ("parameters", "variables")
_STATEMENTS = ("hypotheses", "nondegenerate", "conclusions")
_KEYS = (
    *("name", "description", "source", "converse", "figure", "expect"),
    *(*_DEFINES, *_NUMBERS, *_STATEMENTS),
)
_KEY_SPELLINGS = {
    **{key.removesuffix("s"): key for key in (*_DEFINES, *_NUMBERS, "conclusions")},
    **{key: key for key in _KEYS},
    "hypothesis": "hypotheses",
    "non-degenerate": "nondegenerate",
}
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
_NAME_IN_A_ROW = r"[^\s,]+"
_COMPARISON = re.compile("[=<>≠≤≥]")


def split_yaml(text: str, file: str, default_name: str) -> Iterator[Entry]:
    for source in split_documents(text, file):
        if found := glance(source, "name"):
            position, name = found
            yield Entry(_tidy(name) or default_name, position, source, _read_theorem)


def _tidy(name: str) -> str:
    return " ".join(without_curly_quotes(Source(name).passage()).text.split())


def _read_theorem(source: Source, default_name: str) -> Theorem:
    return _TheoremReader().read(read_document(source), default_name)


class _TheoremReader:
    def __init__(self) -> None:
        self._faults = Faults()
        self._sections: dict[str, Node] = {}
        self._kinds: dict[str, Kind] = {}
        self._declared_at: dict[str, Position] = {}

    def read(self, root: Node, default_name: str) -> Theorem:
        self._find_sections(root)
        name = _tidy(self._text("name")) or default_name
        parameters, variables = (self._declare_numbers(key) for key in _NUMBERS)
        definitions = self._definitions()
        hypotheses, nondegenerate, conclusions = (self._statements(key) for key in _STATEMENTS)
        theorem = Theorem(
            name=name,
            definitions=definitions,
            parameters=parameters,
            variables=variables,
            hypotheses=hypotheses,
            nondegenerate=nondegenerate,
            conclusions=conclusions,
            converse=_TRUTH[self._choice("converse", list(_TRUTH), "false")],
            figure=self._figure(),
            expect=Verdict(self._choice("expect", list(Verdict), Verdict.PROVED)),
            description=self._text("description"),
            source=self._text("source"),
            position=root.position,
        )
        if theorem.converse and "hypotheses" not in self._sections:
            self._faults.add(
                "a converse proves the `hypotheses`, and there are none: a construction is not "
                "reversed, so make its point free and state what defines it as a hypothesis",
                self._sections["converse"].position,
            )
        self._faults.raise_any()
        return theorem

    def _find_sections(self, root: Node) -> None:
        if not isinstance(root, Pairs):
            raise InputError(
                "expected a theorem, with keys such as `points:` and `conclusions:`", root.position
            )
        first_lines: dict[str, int] = {}
        for typed, node in root.pairs:
            key = _KEY_SPELLINGS.get(typed.text.lower())
            if key is None:
                meant = FOR_KEY.get(typed.text.lower(), typed.text)
                advice = suggestion(meant, _KEYS) or f"; the keys are {', '.join(_KEYS)}"
                self._faults.add(f"unknown key {quoted(typed.text)}{advice}", typed.position)
            elif key in first_lines:
                self._faults.add(
                    f"`{key}` already appears on line {first_lines[key]}; merge the two, or "
                    "separate theorems by `---`",
                    typed.position,
                )
            else:
                first_lines[key] = typed.position.line
                if not is_empty(node):
                    self._sections[key] = node

    def _text(self, key: str) -> str:
        if key in self._sections:
            with self._faults.noted():
                return _passage(self._sections[key], f"text after `{key}`").text.strip()
        return ""

    def _choice(self, key: str, choices: list[str], default: str) -> str:
        typed = self._text(key).strip("“”‘’").lower() or default
        if typed in choices:
            return typed
        self._faults.add(
            f"`{key}` is one of {', '.join(choices)}, not {quoted(typed)}",
            self._sections[key].position,
        )
        return default

    def _items(self, key: str) -> list[Node]:
        """A section's items. One item may stand for a list of one."""
        if key not in self._sections:
            return []
        node = self._sections[key]
        return node.items if isinstance(node, Items) else [node]

    def _declare(self, typed: Passage, kind: Kind) -> str:
        name = read_name(typed)
        if name in self._kinds:
            raise InputError(
                f"`{name}` is defined twice, here and on line {self._declared_at[name].line}",
                typed.position,
            )
        if len(self._kinds) == MAX_NAMES:
            self._faults.stop(f"a theorem may have at most {MAX_NAMES} names", typed.position)
        self._kinds[name], self._declared_at[name] = kind, typed.position
        return name

    def _declare_numbers(self, key: str) -> tuple[str, ...]:
        names = []
        for item in self._items(key):
            with self._faults.noted():
                names += [self._declare(typed, Kind.NUMBER) for typed in _names(item)]
        return tuple(names)

    def _entries(self, key: str) -> list[tuple[Passage, Node | None]]:
        """Each name of a section with its value. Bare names of points have None."""
        entries: list[tuple[Passage, Node | None]] = []
        for item in self._items(key):
            with self._faults.noted():
                if isinstance(item, Pairs):
                    entries += item.pairs
                elif key == "points" and not (isinstance(item, Passage) and _defines(item)):
                    entries += [(typed, None) for typed in _names(item)]
                elif isinstance(item, Passage) and item.text.lower().startswith("triangle"):
                    raise InputError(FOR_FUNCTION["triangle"], item.position)
                else:
                    raise InputError(
                        f"under `{key}`, write `name: value`, with a space after the colon",
                        item.position,
                    )
        return entries

    def _definitions(self) -> tuple[Definition, ...]:
        declared = []
        for key in filter(_DEFINES.__contains__, self._sections):
            for typed, node in self._entries(key):
                with self._faults.noted():
                    declared.append((key, self._declare(typed, _DEFINES[key]), node))
        definitions = []
        for key, name, node in declared:
            kind, position = self._kinds[name], self._declared_at[name]
            with self._faults.noted():
                expression = check(_construction(key, node, position), kind, self._kinds)
                definitions.append(Definition(name, kind, expression, position))
        with self._faults.noted():
            return in_construction_order(definitions)
        return ()

    def _statements(self, key: str) -> tuple[Expression, ...]:
        statements = []
        for item in self._items(key):
            with self._faults.noted():
                passage = _passage(item, "a statement")
                _refuse_stray_dash(passage)
                statements.append(check(parse(passage), Kind.STATEMENT, self._kinds))
        return tuple(statements)

    def _figure(self) -> tuple[tuple[str, Fraction, Fraction], ...]:
        hints: dict[str, tuple[str, Fraction, Fraction]] = {}
        for typed, node in self._entries("figure"):
            with self._faults.noted():
                name = read_name(typed)
                if self._kinds.get(name) is not Kind.POINT:
                    raise InputError(f"`figure` places points; `{name}` is not one", typed.position)
                if name in hints:
                    raise InputError(f"`figure` places `{name}` twice", typed.position)
                if not isinstance(node, Items) or len(node.items) != 2:
                    raise InputError(f"write the place of `{name}` as [x, y]", typed.position)
                x, y = (read_coordinate(_passage(item, "a number")) for item in node.items)
                hints[name] = name, x, y
        return tuple(hints.values())


def _passage(node: Node, wanted: str) -> Passage:
    if isinstance(node, Passage):
        return node
    found = "a list" if isinstance(node, Items) else "`key: value`"
    raise InputError(f"expected {wanted}, but YAML reads this as {found}", node.position)


def _defines(passage: Passage) -> bool:
    return any(sign in passage.text for sign in ":=(")


def _names(node: Node) -> list[Passage]:
    passage = without_curly_quotes(_passage(node, "a name"))
    if re.search(r"(?<!,)\s+free\b", passage.text):
        raise InputError("write `name: free`, with a colon", passage.position)
    return passage.find_all(_NAME_IN_A_ROW) or [passage]


def _construction(key: str, node: Node | None, position: Position) -> Expression:
    if node is None:
        return Call("free", (), position)
    if is_empty(node):
        advice = "; write `free` for a point anywhere" if key == "points" else ""
        raise InputError(f"this name has no construction{advice}", position)
    if key != "intersections":
        if key == "points" and isinstance(node, Items):
            raise InputError(
                "a list is not a construction; write point(x, y) or intersection(c, d)",
                node.position,
            )
        return parse(_passage(node, "a construction"))
    items = node.items if isinstance(node, Items) else [node]
    curves = [curve for item in items for curve in parse_list(_passage(item, "a line or circle"))]
    if len(curves) != 2:
        raise InputError(
            "an intersection takes two curves, as in [line(A, B), line(C, D)]", node.position
        )
    return Call("intersection", tuple(curves), node.position)


def _refuse_stray_dash(passage: Passage) -> None:
    """YAML leaves a badly placed list dash in the text, where it would pass for a minus sign."""
    comparisons = [match.start() for match in _COMPARISON.finditer(passage.text)]
    for dash in re.finditer("[-–−]", passage.text):
        index, position = dash.start(), passage.at(dash.start())
        offset = passage.offsets[index]
        starts_line = (
            position.column < 200
            and not passage.source.text[offset - position.column + 1 : offset].strip()
        )
        if not starts_line or _opens_an_item(passage, index):
            continue
        if index == 0 or (comparisons and comparisons[0] < index < comparisons[-1]):
            raise InputError(
                "this dash may be a minus sign or start a list item; for an item, line it up "
                "with the others and put a space after it; for a minus, move it up a line",
                position,
            )


def _opens_an_item(passage: Passage, index: int) -> bool:
    """Whether the character follows a `[`, a comma or an item's own dash."""
    offset = passage.offsets[index]
    return passage.source.text[max(0, offset - 200) : offset].rstrip().endswith(("[", ",", "-"))
