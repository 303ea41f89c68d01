"""Each JGEX goal, as its parameters and a template in the theorem language."""

_SIX = "a b c d e f"
_CORNERS = "(a, b, c, d, e, f)"
_ANGLE = "directed_angle(line(a, b), line(c, d))"

# These take any number of points from the given one up.
OPEN_ENDED = {"coll": ("collinear", 3), "cyclic": ("concyclic", 4)}

ALPHAGEOMETRY = {
    "cong": ("a b c d", "dist(a, b) = dist(c, d)"),
    "para": ("a b c d", "parallel(line(a, b), line(c, d))"),
    "perp": ("a b c d", "perpendicular(line(a, b), line(c, d))"),
    "midp": ("m a b", "m = midpoint(a, b)"),
    "circle": ("o a b c", "dist(o, a) = dist(o, b) = dist(o, c)"),
    "eqangle": ("a b c d e f g h", f"{_ANGLE} = directed_angle(line(e, f), line(g, h))"),
    "eqratio": ("a b c d e f g h", "dist(a, b)/dist(c, d) = dist(e, f)/dist(g, h)"),
    "simtri": (_SIX, f"similar{_CORNERS}"),
    "contri": (_SIX, f"congruent{_CORNERS}"),
}

NEWCLID = ALPHAGEOMETRY | {
    "simtri": (_SIX, f"directly_similar{_CORNERS}"),
    "simtrir": (_SIX, f"oppositely_similar{_CORNERS}"),
    "contri": (_SIX, f"directly_similar{_CORNERS} and dist(a, b) = dist(d, e)"),
    "contrir": (_SIX, f"oppositely_similar{_CORNERS} and dist(a, b) = dist(d, e)"),
    "aconst": ("a b c d degrees", f"{_ANGLE} = degrees"),
    "rconst": ("a b c d k", "dist(a, b)/dist(c, d) = k"),
    "r2const": ("a b c d k", "dist(a, b)^2/dist(c, d)^2 = k"),
    "lconst": ("a b k", "dist(a, b) = k"),
    "l2const": ("a b k", "dist(a, b)^2 = k"),
}
