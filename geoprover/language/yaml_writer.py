"""A theorem as the YAML text that reads back as the same theorem."""

import yaml

from geoprover.geometry.syntax import Number, spell
from geoprover.geometry.theorem import Kind, Theorem, Verdict


class _Dumper(yaml.SafeDumper):
    """Indents lists as people do, and quotes only what YAML's syntax needs quoted."""

    yaml_implicit_resolvers = {}  # noqa: RUF012  (the reader converts nothing, so `no` stays text)

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_representer(
    tuple, lambda dumper, row: dumper.represent_sequence("tag:yaml.org,2002:seq", row, True)
)


def dumps(theorem: Theorem) -> str:
    sections = {
        "name": theorem.name,
        "description": theorem.description,
        "source": theorem.source,
        "parameters": theorem.parameters,
        "variables": theorem.variables,
        **_definitions(theorem),
        "hypotheses": [spell(each) for each in theorem.hypotheses],
        "nondegenerate": [spell(each) for each in theorem.nondegenerate],
        "conclusions": [spell(each) for each in theorem.conclusions],
        "converse": "true" if theorem.converse else "",
        "figure": {name: (spell(Number(x)), spell(Number(y))) for name, x, y in theorem.figure},
        "expect": "" if theorem.expect is Verdict.PROVED else str(theorem.expect),
    }
    stated = {key: value for key, value in sections.items() if value}
    return yaml.dump(stated, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**9)


def _definitions(theorem: Theorem) -> dict[str, dict[str, str]]:
    """Curves first: each is then built as soon as it can be, and the points keep their order."""
    return {
        f"{kind}s": {
            definition.name: spell(definition.expression)
            for definition in theorem.definitions
            if definition.kind is kind
        }
        for kind in (Kind.LINE, Kind.CIRCLE, Kind.POINT)
    }
