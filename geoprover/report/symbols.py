"""How a name is typeset: `A1'` as an italic A with a subscript and a prime."""

import re
from dataclasses import dataclass
from functools import lru_cache

_INDEXED = re.compile(r"([^\W\d_][\u0300-\u036f]*)(?:_?(\d+[a-z]?)|_([^\W_]{1,4})|([a-z]))?")


@dataclass(frozen=True)
class Symbol:
    """A name that is a word rather than a letter stays `upright` and whole."""

    base: str
    subscript: str = ""
    primes: int = 0
    upright: bool = False


@lru_cache(maxsize=4096)
def symbol_of(name: str) -> Symbol:
    match = _INDEXED.fullmatch(name.replace("'", ""))
    if match and match[4] and match[1].isascii() and match[1].islower():
        # `Ma` is M with an index, but `no` is not n with one.
        return Symbol(match[0], "", name.count("'"))
    if match:
        return Symbol(match[1], match[2] or match[3] or match[4] or "", name.count("'"))
    base = name.rstrip("'")
    return Symbol(base, "", len(name) - len(base), upright=True)
