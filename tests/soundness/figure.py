"""One figure of a theorem, in which any expression of the language can be evaluated."""

from functools import cached_property
from itertools import combinations

from geoprover.geometry.syntax import Call, Name, Number
from geoprover.geometry.theorem import Kind
from soundness import statements
from soundness.constructions import ALTERNATIVES, CONSTRUCTIONS
from soundness.curves import Circle, coincide, turn
from soundness.precision import SMALLEST_DIVISOR, Undefined, mp
from soundness.quantities import QUANTITIES, signed_area

FORMULAS = CONSTRUCTIONS | QUANTITIES
FREE = Call("free", ())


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
        return statements.holds(word, [self.value(argument) for argument in arguments])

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
                return self._choose(key, ALTERNATIVES[word](*arguments))
            case word:
                return FORMULAS[word](*arguments)

    def _choose(self, key, options):
        """Any of the options, but one that has no name yet where there is such a one."""
        if not options:
            raise Undefined
        if len(options) > 1:
            named = self.named.values()
            options = [o for o in options if not any(coincide(o, n) for n in named)] or options
        return self.choices.one_of(key, options)

    @staticmethod
    def _point_on(curve, number):
        if isinstance(curve, Circle):
            return curve.center + curve.radius * turn(180 * number)
        if mp.isfinite(curve.end):
            return curve.at(curve.end * (mp.atan(2 * number) / mp.pi + 0.5))
        return curve.at(mp.mpf(2) ** (2 * number) if mp.isfinite(curve.start) else 2 * number)
