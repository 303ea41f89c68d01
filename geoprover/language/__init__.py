"""From YAML or JGEX text to `Theorem`, with a position for every fault."""

from geoprover.language.expressions import parse_expression
from geoprover.language.faults import Unreadable
from geoprover.language.loading import load, load_each, loads

__all__ = ["Unreadable", "load", "load_each", "loads", "parse_expression"]
