"""Ideal files: YAML with `variables`, `polynomials`, and optionally a field and an order."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict

from geoprover.algebra.ideal import Ideal
from geoprover.algebra.orders import Blocks, Order, Weighted
from geoprover.algebra.polynomial import NamedRing, Polynomial
from geoprover.errors import InputError, Position
from geoprover.geometry.syntax import PRECEDENCE, Call, Expression, Name, Number, spell, walk
from geoprover.language.decoding import read_text
from geoprover.language.expressions import parse, parse_expression, parse_list
from geoprover.language.faults import Faults, quoted, suggestion
from geoprover.language.limits import MAX_DIGITS, MAX_NAMES
from geoprover.language.nodes import (
    Items,
    Node,
    Pairs,
    glance,
    is_empty,
    read_document,
    split_documents,
)
from geoprover.language.passage import Passage
from geoprover.language.tokens import read_name

_KEYS = ("name", "variables", "parameters", "polynomials", "order", "modulus", "description")
_SPELLINGS = {spelling: key for key in _KEYS for spelling in (key, key.removesuffix("s"))}
_ARITHMETIC = ("+", "neg", "*", "/", "^")
_ORDERS = "lex, grlex, grevlex, weighted(2, 1, 3) or block(lex(1), grevlex(2))"


class RingOptions(TypedDict):
    variables: Sequence[str]
    parameters: Sequence[str]
    order: Order
    modulus: int


@dataclass(frozen=True)
class IdealFile:
    """A plain list of polynomials is one row. `matrix_position` is set if rows were written."""

    name: str
    ring: RingOptions
    rows: list[list[Polynomial]]
    matrix_position: Position | None

    def ideal(self) -> Ideal:
        if self.matrix_position:
            cause = "only `linear` takes rows; list the polynomials one by one"
            raise InputError(cause, self.matrix_position)
        return Ideal(self.rows[0], **self.ring)


def read_ideal_file(path: str, order: str | None = None) -> IdealFile:
    """`order`, if given, replaces the file's."""
    faults = Faults()
    sections = _sections(path, faults)
    variables, parameters = _names(sections, faults)
    ring = RingOptions(variables=variables, parameters=parameters, order="grevlex", modulus=0)
    if "modulus" in sections:
        with faults.noted(), _placed(sections["modulus"].position):
            ring["modulus"] = _modulus(_passage(sections["modulus"], "a prime"))
    if "order" in sections:
        with faults.noted(), _placed(sections["order"].position):
            ring["order"] = _order(parse(_passage(sections["order"], _ORDERS)), variables)
    faults.raise_any()
    if order is not None:
        try:
            ring["order"] = _order(parse_expression(order), variables)
        except InputError as error:
            raise InputError(f"--order: {error.cause}") from None
    named = NamedRing(**ring, symbols={})
    items = _items(sections["polynomials"])
    is_matrix = bool(items) and all(isinstance(item, Items) for item in items)
    rows = [_row(row, named, faults) for row in (map(_items, items) if is_matrix else [items])]
    faults.raise_any()
    name = _passage(sections["name"], "text").text if "name" in sections else Path(path).stem
    return IdealFile(name, ring, rows, sections["polynomials"].position if is_matrix else None)


def _sections(path: str, faults: Faults) -> dict[str, Node]:
    sources = [each for each in split_documents(read_text(path), path) if glance(each, "name")]
    if len(sources) > 1:
        raise InputError("a file may hold only one ideal", sources[1].position(0))
    root = read_document(sources[0]) if sources else None
    if not isinstance(root, Pairs):
        cause = "expected an ideal, with the keys `variables:` and `polynomials:`"
        raise InputError(cause, root.position if root else Position(path, 1))
    sections: dict[str, Node] = {}
    for typed, node in root.pairs:
        key = _SPELLINGS.get(typed.text.lower())
        if key is None:
            advice = suggestion(typed.text, _KEYS) or f"; the keys are {', '.join(_KEYS)}"
            faults.add(f"unknown key {quoted(typed.text)}{advice}", typed.position)
        elif key in sections:
            faults.add(f"`{key}` appears twice", typed.position)
        else:
            sections[key] = node
    faults.raise_any()
    sections = {key: node for key, node in sections.items() if not is_empty(node)}
    for key in ("variables", "polynomials"):
        if key not in sections:
            faults.add(f"`{key}` is missing or empty", root.position)
    faults.raise_any()
    return sections


def _names(sections: dict[str, Node], faults: Faults) -> tuple[list[str], list[str]]:
    found: dict[str, list[str]] = {"variables": [], "parameters": []}
    seen: set[str] = set()
    for key, names in found.items():
        for item in _items(sections[key]) if key in sections else ():
            with faults.noted():
                for typed in _passage(item, "a name").find_all(r"[^\s,]+"):
                    if (name := read_name(typed)) in seen:
                        raise InputError(f"`{name}` is listed twice", typed.position)
                    if len(seen) == MAX_NAMES:
                        faults.stop(f"an ideal may have at most {MAX_NAMES} names", typed.position)
                    seen.add(name)
                    names.append(name)
    return found["variables"], found["parameters"]


def _modulus(passage: Passage) -> int:
    text = passage.text.strip()
    if not (text.isdecimal() and len(text) <= MAX_DIGITS // 4):
        cause = f"the modulus must be a prime of at most {MAX_DIGITS // 4} digits, or 0 for Q"
        raise InputError(f"{cause}, not {quoted(text)}")
    return Ideal([], modulus=int(text)).modulus


def _order(expression: Expression, variables: Sequence[str]) -> Order:
    order: Order
    match expression:
        case Name(text):
            order = text.lower()
        case Call("weighted", (*weights, Name(ties))):
            order = Weighted(tuple(map(_whole, weights)), ties.lower())
        case Call("weighted", weights):
            order = Weighted(tuple(map(_whole, weights)))
        case Call("block", blocks):
            order = Blocks(tuple(map(_block, blocks)))
        case _:
            raise InputError(f"expected an order: {_ORDERS}")
    return Ideal([], variables, order=order).order


def _block(expression: Expression) -> tuple[int, Order]:
    if isinstance(expression, Call) and expression.function not in PRECEDENCE:
        sizes = expression.arguments
        return _whole(sizes[0] if len(sizes) == 1 else expression), expression.function.lower()
    return _whole(expression), "grevlex"


def _whole(expression: Expression) -> int:
    if isinstance(expression, Number) and expression.value.denominator == 1:
        return expression.value.numerator
    raise InputError(f"expected a whole number, 0 or more, not {quoted(spell(expression))}")


def _row(items: list[Node], named: NamedRing, faults: Faults) -> list[Polynomial]:
    row = []
    for item in items:
        with faults.noted():
            passage = _passage(item, "a polynomial")
            _refuse_stray_dash(passage)
            for expression in parse_list(passage):
                _check(expression, named.names)
                with _placed(expression.position):
                    row.append(named.polynomial(named.read(spell(expression))))
    return row


def _refuse_stray_dash(passage: Passage) -> None:
    """YAML joins an item whose dash is indented too far to the one before, as a subtraction."""
    text, start = passage.source.text, passage.offsets[0]
    if text[start - passage.position.column + 1 : start].strip() != "-":
        return
    for dash in passage.find_all("-"):
        if dash.position.column < passage.position.column:
            cause = "this dash may be a minus sign or start a list item; line it up with the other"
            raise InputError(
                f"{cause} dashes, or indent it as far as the text above", dash.position
            )


def _check(expression: Expression, names: Sequence[str]) -> None:
    for part in walk(expression):
        if isinstance(part, Name) and part.text not in names:
            advice = suggestion(part.text, names)
            if set(part.text) <= set(names):
                advice = "; a product needs `*`"
            raise InputError(f"`{part.text}` is no variable or parameter{advice}", part.position)
        is_equation = part is expression and isinstance(part, Call) and part.function == "="
        if isinstance(part, Call) and part.function not in _ARITHMETIC and not is_equation:
            advice = "; a product needs `*`" if part.function in names else ""
            cause = f"{quoted(spell(part))} is not a polynomial{advice}"
            raise InputError(cause, part.position)


def _items(node: Node) -> list[Node]:
    return node.items if isinstance(node, Items) else [node]


def _passage(node: Node, wanted: str) -> Passage:
    if isinstance(node, Passage):
        return node
    advice = "; write a leading minus with no space after it" if wanted == "a polynomial" else ""
    raise InputError(f"expected {wanted}, not a list or a map{advice}", node.position)


@contextmanager
def _placed(position: Position) -> Iterator[None]:
    """Give a position to the errors of the algebra, which knows of no files."""
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, error.position if error.position.line else position) from None
