"""Every word of the theorem language. A word is one decorated function in one of these modules."""

from geoprover.geometry.vocabulary import (  # noqa: F401  (importing a module enters its words)
    arithmetic,
    circles,
    incidence,
    lines,
    measures,
    points,
    statements,
)
from geoprover.geometry.vocabulary.word import WORDS, Word, find_word

__all__ = ["WORDS", "Word", "find_word"]
