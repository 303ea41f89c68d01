"""A failing figure, made as simple as it can be and written out exactly."""

from fractions import Fraction
from math import atan2, degrees

from flint import fmpq

from geoprover.algebra.tower import set_bits
from geoprover.geometry.coordinatizer import Coordinates
from geoprover.geometry.figure import Figure
from geoprover.geometry.polynomials import parameter_names
from geoprover.geometry.sampling import Test, exactly, passes
from geoprover.geometry.values import Point, Quantity
from geoprover.proof.findings import Witness
from geoprover.proof.notation import Notation
from geoprover.proof.result import Counterexample, Value
from geoprover.proof.search import Search

_DENOMINATORS = (2, 4, 10, 100, 10_000)
_DIGITS = 6


def simplified(search: Search, witness: Witness) -> Figure:
    """The same counterexample with rounder parameters, checked anew."""
    stratum, figure = witness.region.stratum, witness.figure
    degeneracies = set(search.degeneracies.in_figure(figure))
    tests = [
        *search.regions.tests(stratum),
        Test(0, lambda moved: set(search.degeneracies.in_figure(moved)) <= degeneracies),
        exactly(search.denial),
    ]
    for denominator in _DENOMINATORS:
        rounded = {
            p: fmpq((v * denominator + fmpq(1, 2)).floor(), denominator)
            for p, v in figure.parameters.items()
        }
        moved = figure.changed(rounded, {})
        if passes(moved, tests) and search.regions.certify(stratum, moved):
            return moved
    return figure


def counterexample(coordinates: Coordinates, figure: Figure) -> Counterexample:
    numbers, values, used = figure.numbers, [], 0
    turns, divisor = coordinates.space.angle_parameters, coordinates.space.options.angle_divisor
    for name, value in coordinates.values.items():
        if name in turns:
            nodes = [turns[name].y, turns[name].x]
        elif isinstance(value, Point):
            nodes = [value.at.x, value.at.y]
        elif isinstance(value, Quantity) and value.node:
            nodes = [value.node]
        else:
            continue
        elements = [numbers.value(node) for node in nodes]
        for element in elements:
            used |= element.mask
        exact = list(map(Notation(numbers, parameter_names(coordinates)).spell, elements))
        rounded = [float(figure.ball(node)) for node in nodes]
        if name in turns:
            exact = [f"{divisor}*" * (divisor > 1) + f"atan2({', '.join(exact)})"]
            rounded = [divisor * degrees(atan2(*rounded))]
        values.append(Value(name, tuple(exact), tuple(map(_decimal, rounded))))
    where = [
        _definition(coordinates, figure, index)
        for index in sorted(set_bits(numbers.tower.closure(used)))
    ]
    names = parameter_names(coordinates)
    angles = [
        f"{names[node]} = ({tangent} - {pin.low})/({pin.high} - {tangent})"
        for node, pin in figure.program.pinned.items()
        for tangent in [f"tan({pin.turns * 360})"]
    ]
    return Counterexample(tuple(values), (*angles, *where))


def _decimal(number: float) -> str:
    return f"{round(number, 12) + 0.0:.{_DIGITS}g}"


def _definition(coordinates: Coordinates, figure: Figure, index: int) -> str:
    numbers = figure.numbers
    tower, spell = numbers.tower, Notation(numbers, parameter_names(coordinates)).spell
    generator, root = tower.generators[index], tower.generator(index)
    name, value = spell(root), figure.element_ball(numbers, root)
    if generator.is_square_root:
        return f"{name} = {'-' if value < 0 else ''}sqrt({spell(generator.radicand)})"
    if index not in numbers.origins:
        return f"{name} = 2*cos({Fraction(360, tower.divisions)})"
    relation = spell(generator.relation)
    return f"{name} is the root of {relation} near {float(value):.15g}"
