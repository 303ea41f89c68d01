"""One figure of a theorem, in which any expression of the language can be evaluated."""

from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import combinations
from random import Random

from geoprover.geometry.syntax import Call, Name, Number
from geoprover.geometry.theorem import Kind
from soundness import statements
from soundness.choices import Choices
from soundness.constructions import ALTERNATIVES, CONSTRUCTIONS
from soundness.curves import Circle, coincide, turn
from soundness.precision import SMALLEST_DIVISOR, Undefined, mp
from soundness.quantities import QUANTITIES, OffTheLine, signed_area

FORMULAS = CONSTRUCTIONS | QUANTITIES
FREE = Call("free", ())
SURVEYED_FIGURES = 6
SURVEY_ATTEMPTS = 200


class Figure:
    """Raises `Undefined` where the choices allow no figure. It need not meet the hypotheses."""

    def __init__(self, theorem, choices):
        self.theorem = theorem
        self.choices = choices
        self.named = {}
        self._unnamed = {}
        for name in (*theorem.parameters, *theorem.variables):
            self.named[name] = self._unknown(name)
        for definition in theorem.definitions:
            self.named[definition.name] = self._evaluate(definition.expression, definition.name)

    @cached_property
    def points(self):
        definitions = self.theorem.definitions
        return {each.name: self.named[each.name] for each in definitions if each.kind == Kind.POINT}

    @cached_property
    def has_distinct_points(self):
        return all(abs(p - q) > SMALLEST_DIVISOR for p, q in combinations(self.points.values(), 2))

    @cached_property
    def is_general(self):
        """Whether the figure is a typical one of its case, and so speaks for the whole case."""
        if self.choices.lattice or not self.has_distinct_points:
            return False
        definitions = self.theorem.definitions
        free = [self.named[each.name] for each in definitions if each.expression == FREE]
        return all(abs(signed_area(*three)) > SMALLEST_DIVISOR for three in combinations(free, 3))

    def value(self, expression):
        if isinstance(expression, Name):
            return self.named[expression.text]
        if expression not in self._unnamed:
            self._unnamed[expression] = self._evaluate(expression, expression)
        return self._unnamed[expression]

    def truth(self, statement):
        """True, False, or None where the statement has no meaning in this figure."""
        try:
            return self._holds(statement)
        except Undefined:
            return None

    def meets(self, assumptions):
        return all(self.truth(statement) for statement in assumptions)

    def residuals(self, statement):
        """Real numbers that must vanish for the statement, or one chosen alternative, to hold."""
        word, arguments = statement.function, statement.arguments
        if word == "and":
            return [residual for part in arguments for residual in self.residuals(part)]
        if word == "or":
            return self.residuals(self.choices.one_of(statement, arguments))
        if word not in statements.RESIDUALS:
            return []
        found = []
        for residual in statements.RESIDUALS[word](*map(self.value, arguments)):
            found += [residual.real, residual.imag] if isinstance(residual, mp.mpc) else [residual]
        return found

    def describe(self):
        numbers = (*self.theorem.parameters, *self.theorem.variables)
        return ", ".join(f"{n} = {mp.nstr(self.named[n], 8)}" for n in (*numbers, *self.points))

    def _holds(self, statement):
        word, arguments = statement.function, statement.arguments
        if word == "not":
            return not self._holds(arguments[0])
        if word in ("and", "or"):
            truths = [self._holds(part) for part in arguments]
            return all(truths) if word == "and" else any(truths)
        try:
            return statements.holds(word, [self.value(argument) for argument in arguments])
        except OffTheLine:
            return False

    def _unknown(self, name):
        movable = name in self.theorem.variables
        real = self.choices.number(name, movable)
        if self.theorem.definitions:
            return real
        return mp.mpc(real, self.choices.number((name, "imaginary"), movable))

    def _evaluate(self, expression, key):
        if isinstance(expression, Name):
            return self.named[expression.text]
        if isinstance(expression, Number):
            return mp.mpf(expression.value.numerator) / expression.value.denominator
        arguments = [self.value(argument) for argument in expression.arguments]
        match expression.function:
            case "free":
                return mp.mpc(self.choices.number((key, "x")), self.choices.number((key, "y")))
            case "on":
                return self._point_on(*arguments, self.choices.number(key))
            case word if word in ALTERNATIVES:
                return self.choices.one_of(key, self._options(expression, key))
            case word:
                return FORMULAS[word](*arguments)

    def _options(self, expression, key):
        """What the expression may mean. Of two common points, one that has no name yet."""
        arguments = [self.value(argument) for argument in expression.arguments]
        options = ALTERNATIVES[expression.function](*arguments)
        if expression.function == "intersection":
            if len(options) > 1:
                taken = [self.named[name] for name in self._names_taken(key, options)]
                options = [o for o in options if not any(coincide(o, t) for t in taken)] or options
            options = [o for o in options if all(curve.spans(o) for curve in arguments)]
        if not options:
            raise Undefined
        return options

    def _names_taken(self, key, options):
        """Those that a common point has in general, and not by an accident of this figure."""
        names = self.names_among(options)
        for figure in _survey(self.theorem) if names else ():
            names &= figure.names_found(key)
        return names

    def names_among(self, points):
        return {
            name for name, value in self.named.items() if any(coincide(value, p) for p in points)
        }

    @staticmethod
    def _point_on(curve, number):
        if isinstance(curve, Circle):
            return curve.center + curve.radius * turn(180 * number)
        if mp.isfinite(curve.end):
            return curve.at(curve.end * (mp.atan(2 * number) / mp.pi + 0.5))
        return curve.at(mp.mpf(2) ** (2 * number) if mp.isfinite(curve.start) else 2 * number)


class SurveyedFigure(Figure):
    """A random figure, which notes the names that it finds at each step's common points."""

    def __init__(self, theorem, choices):
        self._found = {}
        super().__init__(theorem, choices)

    def _names_taken(self, key, options):
        return self._found.setdefault(key, self.names_among(options))

    def names_found(self, key):
        """A step that has no meaning here speaks against no name."""
        if key not in self._found:
            with suppress(Undefined):
                self.value(key)
        return self._found.get(key, set(self.named))


@lru_cache(maxsize=4)
def _survey(theorem):
    """A few random figures of the construction, without regard to the hypotheses."""
    figures, random = [], Random(0)
    for _ in range(SURVEY_ATTEMPTS):
        with suppress(Undefined):
            figures.append(SurveyedFigure(theorem, Choices(random)))
        if len(figures) == SURVEYED_FIGURES:
            break
    return figures
