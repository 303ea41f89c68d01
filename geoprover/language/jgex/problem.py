"""From one JGEX problem line to a `Theorem`."""

from dataclasses import replace
from fractions import Fraction

from geoprover.errors import InputError, Position
from geoprover.geometry.syntax import Call, Expression, Name, Number, names_in, spell
from geoprover.geometry.theorem import Definition, Kind, Theorem
from geoprover.language.faults import Faults, quoted, suggestion
from geoprover.language.jgex import goals
from geoprover.language.jgex.constructions import (
    CONSTRUCTIONS,
    EQUIDISTANT,
    HELPERS,
    TURNED_LINE,
    Locus,
    Recipe,
)
from geoprover.language.jgex.templates import fill, read_angle, read_ratio
from geoprover.language.limits import MAX_NAMES, check_length
from geoprover.language.passage import Passage, Source
from geoprover.language.tokens import plain_spelling, read_coordinate, read_name

_NUMBERS = {"degrees": read_angle, "k": read_ratio}
_Values = dict[str, Expression]


def read_problem(source: Source, name: str, *, newclid: bool) -> Theorem:
    check_length(source)
    return _ProblemReader(source, newclid).read(name)


def _cut(passage: Passage, mark: str) -> tuple[Passage, Passage]:
    """What stands before the first mark, and what after it."""
    before, found, _ = passage.text.partition(mark)
    return passage.part(0, len(before)), passage.part(len(before + found), len(passage.text))


def _pieces(passage: Passage, separator: str) -> list[Passage]:
    return passage.find_all(rf"[^\s{separator}][^{separator}]*")


def _words(passage: Passage) -> list[Passage]:
    return passage.find_all(r"\S+")


class _ProblemReader:
    def __init__(self, source: Source, newclid: bool) -> None:
        self._source = source
        self._newclid = newclid
        self._faults = Faults()
        self._points: dict[str, Position] = {}
        self._hints: list[tuple[str, Fraction, Fraction]] = []
        self._definitions: list[Definition] = []
        self._hypotheses: list[Expression] = []
        self._nondegenerate: dict[frozenset[str], Expression] = {}

    def read(self, name: str) -> Theorem:
        premises, questions = _cut(self._source.passage(), "?")
        stated, auxiliary = _cut(premises, "|")
        self._clauses(stated)
        theorem = self._theorem(name, ())
        self._clauses(auxiliary)
        conclusions = []
        for question in _pieces(questions, ";"):
            with self._faults.noted():
                conclusions.append(self._goal(*_words(question)))
        self._faults.raise_any()
        known = {definition.name for definition in theorem.definitions}
        if not all(known.issuperset(names_in(each)) for each in conclusions):
            return self._theorem(name, tuple(conclusions))
        return replace(theorem, conclusions=tuple(conclusions))

    def _theorem(self, name: str, conclusions: tuple[Expression, ...]) -> Theorem:
        return Theorem(
            name,
            tuple(self._definitions),
            hypotheses=tuple(self._hypotheses),
            nondegenerate=tuple(self._nondegenerate.values()),
            conclusions=conclusions,
            figure=tuple(self._hints),
            position=self._source.position(0),
        )

    def _clauses(self, passage: Passage) -> None:
        for clause in _pieces(passage, ";"):
            with self._faults.noted():
                self._clause(clause)

    def _clause(self, clause: Passage) -> None:
        left, right = _cut(clause, "=")
        calls = [_words(piece) for piece in _pieces(right, ",")]
        if not calls or not left.text.strip():
            raise InputError(
                "expected a clause such as `m = midpoint a b`, or `?` before a goal",
                clause.position,
            )
        new = [self._declare(typed) for typed in _words(left)]
        if "=" in right.text:
            raise InputError("a `;` is missing before this", right.at(right.text.index("=")))
        bound = [self._bind(new, *words) for words in calls]
        construction, values = bound[0]
        if len(bound) == 1 and isinstance(construction, Recipe):
            self._follow(construction, values, clause.position)
            return
        loci: list[tuple[Locus, _Values]] = []
        for (locus, values), (word, *_) in zip(bound, calls, strict=True):
            if not isinstance(locus, Locus):
                raise InputError(f"`{word.text}` is not a curve to intersect", word.position)
            if len(loci) == 2:
                raise InputError("a point lies on at most two curves", word.position)
            loci.append((locus, values))
        self._place(new[0], loci, clause.position)

    def _declare(self, typed: Passage) -> str:
        spelled, hint = _cut(typed, "@")
        name = read_name(spelled)
        if name in self._points:
            raise InputError(
                f"`{name}` is defined twice, here and in column {self._points[name].column}",
                typed.position,
            )
        if len(self._points) == MAX_NAMES:
            self._faults.stop(f"a theorem may have at most {MAX_NAMES} names", typed.position)
        self._points[name] = typed.position
        if "@" in typed.text:
            with self._faults.noted():
                x, y = map(read_coordinate, _cut(hint, "_"))
                self._hints.append((name, x, y))
        return name

    def _bind(
        self, new: list[str], word: Passage, *arguments: Passage
    ) -> tuple[Locus | Recipe, _Values]:
        """The construction, and the value of each name in its templates."""
        key = word.text.lower().replace("centre", "center")
        if key not in CONSTRUCTIONS:
            advice = suggestion(key, CONSTRUCTIONS)
            raise InputError(f"unknown construction {quoted(word.text)}{advice}", word.position)
        construction = CONSTRUCTIONS[key]
        form = f"`{construction.new} = {key} {construction.given}".strip() + "`"
        fresh = set(new)
        repeated = [name for each in arguments if (name := plain_spelling(each.text)) in fresh]
        given = [each for each in arguments if plain_spelling(each.text) not in fresh]
        if len(new) != len(construction.new.split()):
            raise InputError(f"wrong number of new points: write {form}", word.position)
        if repeated and sorted(repeated) != sorted(new):
            raise InputError("list each new point once among the arguments, or none", word.position)
        values = self._values(construction.given, given, form, word.position)
        for parameter, name in zip(construction.new.split(), repeated or new, strict=True):
            values[parameter] = Name(name, self._points[name])
        if key == "rconst2" and values["k"] == Number(Fraction(1)):
            return EQUIDISTANT, values
        return construction, values

    def _values(self, parameters: str, typed: list[Passage], form: str, at: Position) -> _Values:
        if len(typed) != len(parameters.split()):
            raise InputError(f"wrong number of arguments: write {form}", at)
        return {
            parameter: _NUMBERS.get(parameter, self._known_point)(argument)
            for parameter, argument in zip(parameters.split(), typed, strict=True)
        }

    def _known_point(self, typed: Passage) -> Expression:
        name = plain_spelling(typed.text)
        if name not in self._points:
            advice = suggestion(name, self._points)
            raise InputError(f"no earlier clause defines {quoted(name)}{advice}", typed.position)
        return Name(name, typed.position)

    def _follow(self, recipe: Recipe, values: _Values, position: Position) -> None:
        for step, template in recipe.steps.items():
            if step in HELPERS:
                values[step] = Name(self._unused(f"{step}_{spell(values['x'])}"), position)
            name, kind = spell(values[step]), HELPERS.get(step, Kind.POINT)
            expression = fill(template, values, position)
            self._definitions.append(Definition(name, kind, expression, position))
        self._hypotheses += [fill(each, values, position) for each in recipe.hypotheses]
        self._require(recipe.nondegenerate, values, position)

    def _unused(self, name: str) -> str:
        while name in self._source.text:
            name += "_"
        return name

    def _place(self, name: str, loci: list[tuple[Locus, _Values]], position: Position) -> None:
        # Newclid turns the whole line. Where that meets another line, no root is left to choose.
        if self._newclid and len(loci) == 2 and not any("circle" in each.curve for each, _ in loci):
            ray = CONSTRUCTIONS["s_angle"]
            loci = [(TURNED_LINE if locus is ray else locus, values) for locus, values in loci]
        curves = []
        for locus, values in loci:
            if locus.curve:
                curves.append(fill(locus.curve, values, position))
            else:
                self._hypotheses.append(fill(locus.equation, values, position))
            self._require(locus.nondegenerate, values, position)
        point = Call(("free", "on", "intersection")[len(curves)], tuple(curves), position)
        self._definitions.append(Definition(name, Kind.POINT, point, position))

    def _require(self, not_collinear: str, values: _Values, position: Position) -> None:
        if not_collinear:
            statement = fill(not_collinear, values, position)
            self._nondegenerate.setdefault(frozenset(names_in(statement)), statement)

    def _goal(self, word: Passage, *arguments: Passage) -> Expression:
        key, table = word.text.lower(), goals.NEWCLID if self._newclid else goals.ALPHAGEOMETRY
        if key in goals.OPEN_ENDED:
            function, fewest = goals.OPEN_ENDED[key]
            if len(arguments) < fewest:
                raise InputError(f"`{key}` takes {fewest} points or more", word.position)
            return Call(function, tuple(map(self._known_point, arguments)), word.position)
        if key not in table:
            known = [*goals.OPEN_ENDED, *goals.NEWCLID]
            advice = suggestion(key, known) or f"; the goals are {', '.join(known)}"
            raise InputError(f"unknown goal {quoted(word.text)}{advice}", word.position)
        parameters, template = table[key]
        values = self._values(parameters, list(arguments), f"`{key} {parameters}`", word.position)
        return fill(template, values, word.position)
