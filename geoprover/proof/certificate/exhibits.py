"""A figure as evidence: its parameters and roots, and exact values where a ball cannot decide."""

from flint import fmpq

from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import And, Formula, holds
from geoprover.geometry.program import Node, Op, Unsupported
from geoprover.proof.certificate.forms import Form, Json
from geoprover.proof.certificate.recording import RecordedFigure

_SQUARE_ROOTS = (Op.LENGTH, Op.SQRT, Op.EITHER_ROOT)


def exhibit(form: Form, figure: Figure, shown: Formula, *, with_neighbours: bool = False) -> Json:
    """That the figure meets the facts and `shown`; or that all figures near it do."""
    # A form of its own, to which the figure's bindings are added.
    form, nodes = Form(form.coordinates, form.goal, form.added), dict[str, str]()
    for parameter, formula in figure.bindings.items():
        nodes[form.name(parameter)] = f"= {form.name(formula)}"
    own = form.json["nodes"]
    nodes = {name: text for name, text in form.nodes.items() if name not in own} | nodes
    fixed = {*figure.bindings, *figure.program.pinned}
    free = [node for node in form.names if node.op is Op.PARAMETER and node not in fixed]
    point = {form.names[node]: str(figure.parameters.get(node, fmpq(1))) for node in free}
    if not with_neighbours:
        nodes |= {name: f"number {value}" for name, value in point.items()}
        free, point = [], {}
    exact = RecordedFigure(figure, free)
    exact.start(form, {})
    for node in form.names:
        if node.op in (Op.EITHER_ROOT, Op.REAL_ROOT):
            point[form.names[node]] = _choice(figure, node)
        if node.op in _SQUARE_ROOTS and not figure.likely_sign(node.arguments[0]):
            exact.value(node.arguments[0])
    if not holds(And((*form.hypotheses.values(), *form.required.values(), shown)), exact.sign):
        raise Unsupported("the figure does not meet all the conditions of the certificate")
    return {
        "roots": max(len(exact.tower.generators), 1),
        "parameters": [form.names[node] for node in exact.parameters],
        "nodes": nodes,
        "point": point,
        "steps": exact.steps,
    }


def _choice(figure: Figure, node: Node) -> str:
    choice = figure.choices.get(node, 0)
    return "+-"[choice % 2] if node.op is Op.EITHER_ROOT else str(choice % len(figure.roots(node)))
