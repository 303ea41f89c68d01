"""A theorem as the text of a theorem file."""

import yaml

from geoprover.geometry.syntax import spell
from geoprover.geometry.theorem import Kind

SECTIONS = {"points": Kind.POINT, "lines": Kind.LINE, "circles": Kind.CIRCLE}


def theorem_text(theorem):
    document = {"name": theorem.name, "description": theorem.description}
    document |= {key: list(getattr(theorem, key)) for key in ("parameters", "variables")}
    for section, kind in SECTIONS.items():
        definitions = (each for each in theorem.definitions if each.kind == kind)
        document[section] = {each.name: spell(each.expression) for each in definitions}
    for key in ("hypotheses", "nondegenerate", "conclusions"):
        document[key] = [spell(statement) for statement in getattr(theorem, key)]
    document["converse"] = theorem.converse
    filled = {key: value for key, value in document.items() if value}
    return yaml.safe_dump(filled, sort_keys=False, allow_unicode=True, width=1000)
