"""What the property tests and the fuzzer both demand of the readers."""

from contextlib import suppress

from geoprover import InputError, loads
from geoprover.geometry.syntax import spell
from geoprover.language import dumps, parse_expression

SAMPLES = {
    "expression": "not (a - b/2)^-3*f(A', 0.5) <= -x² or p = q = r and NOT s",
    "yaml": (
        'name: "A: b"\nparameters: [t]\npoints:\n  A: &f free\n  B: *f\n  C: rotate(A, B, 2*t)\n'
        "lines: {l: line(A, B)}\nintersections:\n  P: [l, circle(A, BC)]\n"
        "conclusions:\n  - angle(ABC) = 2^3/4\n  - >\n    A != P\nfigure: {A: [0, -1.5]}\n"
        "---\nvariables: x, y\nhypothesis: x^2 = y\nconverse: yes\nexpect: partial\n"
    ),
    "jgex": (
        "one\na@1_-2.5 b c = triangle; d = s_angle a b d 1pi/3, rconst2 a b 2/3 | e = free "
        "? coll a b c; lconst a b 2\n"
        "two\no a = segment; w = mirror o a; x y z i = cc_tangent o a w a ? simtri o a w x y z\n"
    ),
}


def check_reader(format, text):
    """Whether the text was accepted. If so it can be written and read again; if not, no crash."""
    with suppress(InputError):
        found = parse_expression(text) if format == "expression" else loads(text, format=format)
        try:
            _check_written(format, found)
        except InputError as error:
            # `--x` is written `-(-x)`, and the brackets count towards the limit.
            assert "nested more than" in error.cause, f"what was written is refused: {error}"
        return True
    return False


def _check_written(format, found):
    if format == "expression":
        assert parse_expression(spell(found)) == found
        return
    for theorem in found:
        [again] = loads(dumps(theorem))
        assert again.conclusions == theorem.conclusions
        assert {each.name: each.expression for each in again.definitions} == {
            each.name: each.expression for each in theorem.definitions
        }
