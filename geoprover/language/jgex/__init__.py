"""The problem format of JGEX, AlphaGeometry and Newclid."""

from geoprover.language.jgex.reader import split_jgex

__all__ = ["split_jgex"]
