"""Seeded random theorems: most are false or only sometimes true, and many are near misses."""

from dataclasses import replace
from functools import cache
from random import Random

from geoprover.geometry.syntax import Call, Name, call, walk
from geoprover.geometry.theorem import Definition, Kind, Theorem, Verdict
from geoprover.language import load
from soundness import corpus
from soundness.coincidences import coincidences
from soundness.figure import FREE
from soundness.grammar import draw
from soundness.sampling import sample_figures

TRIES = 12


def generate(seed):
    random = Random(seed)
    theorem = swapped_goal(random) if random.random() < 0.2 else random_construction(random)
    return replace(theorem, name=f"seed {seed}")


def random_construction(random):
    free = random.choice(("ABC", "ABC", "ABCD"))
    theorem = Theorem("", tuple(Definition(name, Kind.POINT, FREE) for name in free))
    constrained = random.random() < 0.25
    for _ in range(random.randint(0, 2) if constrained else random.randint(1, 4)):
        theorem = _extended(theorem, _with_point, random)
    if constrained:
        for _ in range(random.choice((1, 1, 2))):
            theorem = _extended(theorem, _with_hypothesis("equation"), random)
    for _ in range(random.choice((0, 0, 0, 1, 1, 2))):
        theorem = _extended(theorem, _with_hypothesis("order"), random)
    # An unchecked last step may leave no figure at all.
    if random.random() < 0.06:
        theorem = random.choice((_with_point, _with_hypothesis("statement")))(theorem, random)
    return replace(theorem, conclusions=(_conclusion(theorem, random),))


def swapped_goal(random):
    """A true theorem of the corpus, with one point of one conclusion swapped for another."""
    theorem = random.choice(_true_theorems())
    points = _points(theorem)
    goal = random.choice([each for each in theorem.conclusions if _mentions(each, points)])
    old = random.choice(_mentions(goal, points))
    new = Name(random.choice([name for name in points if name != old.text]))
    return replace(
        theorem,
        description=f"{theorem.name}, with {new.text} for {old.text}.",
        conclusions=(_substitute(goal, old, new),),
        converse=False,
    )


@cache
def _true_theorems():
    return [
        theorem
        for path in corpus.FILES
        for theorem in load(path)
        if theorem.expect == Verdict.PROVED
        and any(_mentions(goal, _points(theorem)) for goal in theorem.conclusions)
    ]


def _points(theorem):
    return [each.name for each in theorem.definitions if each.kind == Kind.POINT]


def _mentions(expression, points):
    return [part for part in walk(expression) if isinstance(part, Name) and part.text in points]


def _substitute(expression, old, new):
    """Replaces the one occurrence that is `old` itself, and not those equal to it."""
    if isinstance(expression, Call):
        arguments = tuple(_substitute(argument, old, new) for argument in expression.arguments)
        return Call(expression.function, arguments)
    return new if expression is old else expression


def _with_point(theorem, random):
    points = _points(theorem)
    step = Definition(chr(ord(points[-1]) + 1), Kind.POINT, draw("point", points, random))
    return replace(theorem, definitions=(*theorem.definitions, step))


def _with_hypothesis(rule):
    def extend(theorem, random):
        hypothesis = draw(rule, _points(theorem), random)
        return replace(theorem, hypotheses=(*theorem.hypotheses, hypothesis))

    return extend


def _general_figures(theorem, random, count, attempts):
    return [each for each in sample_figures(theorem, random, count, attempts) if each.is_general]


def _extended(theorem, extend, random):
    """The theorem with a random addition that leaves it a figure, or else unchanged."""
    for _ in range(TRIES):
        longer = extend(theorem, random)
        if _general_figures(longer, random, count=1, attempts=3):
            return longer
    return theorem


def _conclusion(theorem, random):
    figures = _general_figures(theorem, random, count=4, attempts=12)
    facts = coincidences(figures[0], random) if figures else []

    def statement():
        points = _points(theorem)
        roll = random.random()
        if facts and roll < 0.7:
            traps = [[f for f in kind if not all(g.truth(f) for g in figures)] for kind in facts]
            traps = [kind for kind in traps if kind]
            return random.choice(random.choice(traps if traps and roll < 0.4 else facts))
        candidates = [draw("statement", points, random) for _ in range(TRIES if roll < 0.9 else 1)]
        return max(candidates, key=lambda each: sum(bool(g.truth(each)) for g in figures))

    connective = random.choice((*[None] * 12, "or", "or", "and", "not"))
    if connective is None:
        return statement()
    return call(connective, *(statement() for _ in range(1 if connective == "not" else 2)))
