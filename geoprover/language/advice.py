"""What to write instead, for words and signs that people bring from school geometry."""

from geoprover.geometry.vocabulary import WORDS

FOR_SIGN = {
    "|": "write a length as dist(A, B), and an absolute value as abs(x)",
    "∠": "write an angle as angle(A, B, C)",
    "⊥": "write perpendicular(l, m)",
    **dict.fromkeys(("∥", "||", "//"), "write parallel(l, m)"),
    "≅": "write congruent(A, B, C, D, E, F), or AB = CD for lengths",
    **dict.fromkeys("~∼", "write similar(A, B, C, D, E, F)"),
    ":": "write a proportion with `/`, as in AG/GM = 2/1",
    "√": "write sqrt(x)",
    "!": "write `not` before a statement, and `!=` for 'differs from'",
    "&": "write `and`",
    ";": "separate arguments by commas, and give each statement a line of its own",
    **dict.fromkeys("[]{}", "group with round brackets"),
}
FOR_FUNCTION = {
    "triangle": "three free points make a triangle: write `points: [A, B, C]`",
    "square": "for a square ABCD, define D: rotate(B, A, 90) and C: translate(D, A, B)",
    "parallelogram": "for a parallelogram ABCD, define D: translate(A, B, C)",
    "rectangle": "define C: on(perpendicular_through(B, AB)) and D: translate(A, B, C)",
    "rhombus": "define D: on(circle(A, B)) and C: translate(D, A, B)",
    "equilateral": "define C: rotate(B, A, 60), or state AB = BC = CA",
    "isosceles": "state AB = AC",
    "right_angle": "state angle(A, B, C) = 90",
    "altitude": "write perpendicular_through(A, BC), or foot(A, BC) for its foot",
    "median": "write line(A, midpoint(B, C))",
    "length": "write dist(A, B)",
    "perimeter": "write AB + BC + CA",
    **dict.fromkeys(("equal", "equals"), "write x = y"),
}
FOR_KEY = {
    **dict.fromkeys(("given", "assume", "assumptions", "premises", "if"), "hypotheses"),
    **dict.fromkeys(("prove", "show", "goal", "goals", "claim", "then"), "conclusions"),
    **dict.fromkeys(("theorem", "title"), "name"),
}
_UNITS = ("mm", "cm", "m", "km", "in", "units", "deg", "degree", "degrees")
_VERBS = ("is", "are", "lies", "lie")


def for_neighbours(first: str, second: str, *, on_a_new_line: bool) -> str:
    """Where two operands stand side by side."""
    if on_a_new_line:
        return "start each statement of a list with `- `"
    if first[:1].isdigit() and second.lower() in _UNITS:
        return "leave out the unit"
    for typed in (first.lower(), second.lower()):
        if typed in WORDS and typed.isidentifier():
            return f"write `{WORDS[typed][0].signature}`, with brackets"
    if second.lower() in _VERBS:
        return "write a statement as a function, such as collinear(A, B, C) or on(P, AB)"
    return "a product needs `*`"
