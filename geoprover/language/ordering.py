"""Puts definitions in an order in which each follows those it uses."""

from collections.abc import Sequence

import networkx

from geoprover.errors import InputError
from geoprover.geometry.syntax import names_in
from geoprover.geometry.theorem import Definition


def in_construction_order(definitions: Sequence[Definition]) -> tuple[Definition, ...]:
    """Ties keep the given order."""
    index_of = {definition.name: index for index, definition in enumerate(definitions)}
    graph: networkx.DiGraph[int] = networkx.DiGraph()
    graph.add_nodes_from(range(len(definitions)))
    graph.add_edges_from(
        (index_of[name], index)
        for index, definition in enumerate(definitions)
        for name in names_in(definition.expression)
        if name in index_of
    )
    try:
        order = list(networkx.lexicographical_topological_sort(graph))
    except networkx.NetworkXUnfeasible:
        cycle = [definitions[edge[0]] for edge in networkx.find_cycle(graph.reverse())]
        first, *rest = [definition.name for definition in (*cycle, cycle[0])]
        raise InputError(
            f"the definitions form a cycle: {first} needs {', which needs '.join(rest)}",
            cycle[0].position,
        ) from None
    return tuple(definitions[index] for index in order)
