"""Parts of a figure that can each be turned on their own, such as two congruent triangles."""

import networkx

from geoprover.geometry.english import English
from geoprover.geometry.syntax import Call, Expression, Name, walk
from geoprover.geometry.theorem import Kind, Theorem

# These compare the shapes of two triangles, wherever each one lies.
_OF_TWO_TRIANGLES = (
    "similar",
    "directly_similar",
    "oppositely_similar",
    "congruent",
    "same_orientation",
)


def parts_of(theorem: Theorem) -> dict[Expression, int]:
    """A number for each named object. Only lengths, areas and angles relate different numbers."""
    graph: networkx.Graph[Expression] = networkx.Graph()
    english = English(theorem)
    texts = [*theorem.hypotheses, *theorem.nondegenerate, *theorem.conclusions]
    for definition in theorem.definitions:
        graph.add_node(Name(definition.name))
        if definition.expression != Call("free", ()):
            graph.add_edge(Name(definition.name), definition.expression)
            texts.append(definition.expression)
    for part in (part for text in texts for part in walk(text)):
        if isinstance(part, Call):
            objects = [
                a for a in part.arguments if english.kind(a) in (Kind.POINT, Kind.LINE, Kind.CIRCLE)
            ]
            if part.function == "free":
                return {}
            for group in (
                (objects[:3], objects[3:])
                if part.function in _OF_TWO_TRIANGLES
                else ([part, *objects],)
            ):
                networkx.add_path(graph, group)
    components = enumerate(networkx.connected_components(graph))
    return {
        name: number for number, names in components for name in names if isinstance(name, Name)
    }
