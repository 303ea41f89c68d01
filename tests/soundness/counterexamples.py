"""Checks a prover's counterexample by rebuilding the figure from the coordinates that it gives."""

import re
from contextlib import suppress
from random import Random

from geoprover.geometry.syntax import Name, Number
from geoprover.language import parse_expression
from soundness.choices import Choices
from soundness.constructions import ALTERNATIVES
from soundness.curves import coincide
from soundness.figure import Figure
from soundness.precision import Undefined, is_zero, mp
from soundness.quantities import QUANTITIES

# Coordinates do not say which tangent, or which unnamed common point, a step took.
GUESSES = 40


class PinnedFigure(Figure):
    """Raises `Undefined` where a point's given place does not fit its definition."""

    def __init__(self, theorem, choices, pinned):
        self.pinned = pinned
        super().__init__(theorem, choices)

    def _unknown(self, name):
        return self.pinned[name] if name in self.pinned else super()._unknown(name)

    def _evaluate(self, expression, key):
        if key not in self.pinned or isinstance(expression, Name):
            return super()._evaluate(expression, key)
        place, word = self.pinned[key], expression.function
        arguments = [self.value(argument) for argument in expression.arguments]
        if word in ("free", "on"):
            fits = all(is_zero(curve.offset(place)) and curve.spans(place) for curve in arguments)
        elif word in ALTERNATIVES:
            fits = any(coincide(place, option) for option in self._options(expression, key))
        else:
            fits = coincide(place, super()._evaluate(expression, key))
        if not fits:
            raise Undefined
        return place


def confirms(theorem, goal, counterexample):
    """Whether some figure with these coordinates meets the hypotheses and breaks the goal."""
    pinned, random = _places(counterexample), Random(0)
    for _ in range(GUESSES):
        with suppress(Undefined):
            figure = PinnedFigure(theorem, Choices(random), pinned)
            assumed = (*theorem.hypotheses, *theorem.nondegenerate)
            if figure.meets(assumed) and figure.truth(goal) is False:
                return True
    return False


def _places(counterexample):
    roots, places = {}, {}
    for definition in counterexample.where:
        roots |= _root(definition, roots)
    for value in counterexample.values:
        numbers = [_number(parse_expression(text), roots) for text in value.exact]
        places[value.name] = mp.mpc(*numbers) if len(numbers) == 2 else numbers[0]
    return places


def _root(definition, roots):
    if implicit := re.fullmatch(r"(\w+) is the root of (.+) near (\S+)", definition):
        name, relation, start = implicit[1], parse_expression(implicit[2]), mp.mpf(implicit[3])
        starts = (start, start * (1 + mp.mpf("1e-14")))
        found = mp.findroot(lambda x: _number(relation, roots | {name: x}), starts, verify=False)
        return {name: found}
    name, formula = definition.split(" = ")
    return {name: _number(parse_expression(formula), roots)}


def _number(expression, roots):
    if isinstance(expression, Name):
        return roots[expression.text]
    if isinstance(expression, Number):
        return mp.mpf(expression.value.numerator) / expression.value.denominator
    return QUANTITIES[expression.function](*(_number(each, roots) for each in expression.arguments))
