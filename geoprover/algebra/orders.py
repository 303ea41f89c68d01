"""Term orders, each given by rows of non-negative weights.

Two monomials are compared by their weight under the first row, then under the second, and so on.
Ties that remain are broken lexicographically, so lex itself needs no rows.
"""

from dataclasses import dataclass

from geoprover.errors import InputError

Row = tuple[int, ...]


@dataclass(frozen=True)
class Weighted:
    """Compare weighted degrees first, and break ties by another order."""

    weights: Row
    ties: "Order" = "grevlex"


@dataclass(frozen=True)
class Blocks:
    """Consecutive blocks of variables as (size, order); an earlier block outranks a later one."""

    blocks: tuple[tuple[int, "Order"], ...]


Order = str | Weighted | Blocks


def eliminating(count: int, size: int) -> Blocks:
    """An order on `size` variables in which the first `count` outrank all the others."""
    return Blocks(((count, "grevlex"), (size - count, "grevlex")))


def weight_rows(order: Order, size: int) -> list[Row]:
    """The rows that define the order on `size` variables, largest variable first."""
    if isinstance(order, Weighted):
        if len(order.weights) != size or any(weight < 0 for weight in order.weights):
            raise InputError(f"a weighted order needs {size} weights, none of them negative")
        return [tuple(order.weights), *weight_rows(order.ties, size)]
    if isinstance(order, Blocks):
        return _block_rows(order, size)
    if order == "lex":
        return []
    if order == "grlex":
        return [(1,) * size]
    if order == "grevlex":
        # At equal degree, less of the last variable means more of the others together.
        return [(1,) * count + (0,) * (size - count) for count in range(size, 1, -1)]
    raise InputError(f"unknown term order '{order}'; expected lex, grlex or grevlex")


def _block_rows(order: Blocks, size: int) -> list[Row]:
    widths = [width for width, _ in order.blocks]
    if sum(widths) != size or any(width < 0 for width in widths):
        raise InputError(f"the sizes of the blocks must add up to {size}, the number of variables")
    rows: list[Row] = []
    start = 0
    for width, inner in order.blocks:
        own = weight_rows(inner, width)
        end = start + width
        if end < size:
            # The block's own ties must be broken before the next block is looked at.
            settled = 1 if inner == "grevlex" else width
            own += [tuple(int(i == j) for j in range(width)) for i in range(min(settled, width))]
        rows += [(0,) * start + row + (0,) * (size - end) for row in own]
        start = end
    return rows
