"""From YAML or JGEX text to `Theorem`, with a position for every fault."""

from geoprover.language.entries import Unreadable
from geoprover.language.expressions import parse_expression
from geoprover.language.loading import load, load_each, loads
from geoprover.language.yaml_writer import dumps

__all__ = ["Unreadable", "dumps", "load", "load_each", "loads", "parse_expression"]
