"""Each operation as a pair: what to compute, and how to put that as JSON and as lines of text."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from geoprover.algebra import (
    Division,
    Ideal,
    LinearSolution,
    Polynomial,
    Solution,
    TraceStep,
    Value,
    gcd,
    solve_linear,
)
from geoprover.cli.algebra.files import IdealFile, read_ideal_file

Shown = tuple[dict[str, Any], list[str]]


@dataclass(frozen=True)
class Request:
    file: IdealFile
    operands: tuple[str, ...]
    digits: int

    @property
    def ideal(self) -> Ideal:
        return self.file.ideal()

    @property
    def other(self) -> Ideal:
        return read_ideal_file(self.operands[0]).ideal()


def _texts(polynomials: Iterable[Polynomial]) -> list[str]:
    return list(map(str, polynomials))


def _vector(polynomials: Iterable[Polynomial]) -> str:
    return f"({', '.join(_texts(polynomials))})"


def _one(key: str) -> Callable[[Polynomial], Shown]:
    return lambda polynomial: ({key: str(polynomial)}, [str(polynomial)])


def _many(key: str) -> Callable[[Sequence[Polynomial]], Shown]:
    def show(polynomials: Sequence[Polynomial]) -> Shown:
        texts = _texts(polynomials)
        return {key: texts}, texts or ["0"]

    return show


def _yes_or_no(key: str) -> Callable[[bool], Shown]:
    return lambda answer: ({key: answer}, ["yes" if answer else "no"])


def _trace(found: tuple[Sequence[TraceStep], Sequence[Polynomial]]) -> Shown:
    steps, basis = found
    records = [
        {
            key: str(value) if isinstance(value, Polynomial) else value
            for key, value in vars(step).items()
            if isinstance(value, Polynomial) or value
        }
        for step in steps
    ]
    lines = [*map(str, steps), "reduced basis:", *(f"  {each}" for each in basis)]
    return {"steps": records, "basis": _texts(basis)}, lines


def _combination(cofactors: Sequence[Polynomial], members: Sequence[Polynomial]) -> list[str]:
    return [f"  + ({c}) * ({member})" for c, member in zip(cofactors, members, strict=True) if c]


def _reduce(request: Request) -> tuple[Division, Sequence[Polynomial]]:
    ideal = request.ideal
    return ideal.divide(*request.operands), ideal.basis()


def _division(found: tuple[Division, Sequence[Polynomial]]) -> Shown:
    division, basis = found
    record = {"remainder": str(division.remainder), "quotients": _texts(division.quotients)}
    lines = [str(division.remainder), *_combination(division.quotients, basis)]
    return {**record, "basis": _texts(basis)}, lines


def _membership(found: tuple[Sequence[Polynomial] | None, Sequence[Polynomial]]) -> Shown:
    cofactors, generators = found
    if cofactors is None:
        return {"member": False, "cofactors": None}, ["no"]
    lines = ["yes", *_combination(cofactors, generators)]
    return {"member": True, "cofactors": _texts(cofactors)}, lines


def _compare(request: Request) -> tuple[bool, bool]:
    first, second = request.ideal, request.other
    return first <= second, second <= first


def _comparison(found: tuple[bool, bool]) -> Shown:
    subset, superset = found
    words = (
        ("neither contains the other", "the first strictly contains the second"),
        ("the first is strictly contained in the second", "the ideals are equal"),
    )
    return {"subset": subset, "superset": superset, "equal": all(found)}, [words[subset][superset]]


def _measure(request: Request) -> tuple[int, float]:
    ideal = request.ideal
    return ideal.dimension(), ideal.count_solutions()


def _dimension(found: tuple[int, float]) -> Shown:
    dimension, count = found
    record = {"solvable": dimension >= 0, "dimension": dimension}
    if dimension > 0:
        return {**record, "count": None}, [f"dimension {dimension}: infinitely many solutions"]
    line = f"dimension 0: {count} solution{'s' * (count > 1)}, counted with multiplicity"
    return {**record, "count": count}, [line if count else "no solution: the basis is {1}"]


def _value(value: Value) -> dict[str, Any]:
    record: dict[str, Any] = {"text": str(value), "exact": value.exact}
    if (ball := value.enclosure) is not None:
        # FLINT prints no more digits than are right, and adds the rounding to the radius.
        digits = len(str(value)) + 20
        record["enclosure"] = {"real": ball.real.str(digits), "imaginary": ball.imag.str(digits)}
    return record


def _solutions(solutions: Sequence[Solution]) -> Shown:
    records = [
        {
            "values": {name: _value(value) for name, value in solution.values.items()},
            "multiplicity": solution.multiplicity,
            "real": solution.is_real,
            "where": str(solution.where) if solution.where else None,
            "conjugates": solution.conjugates,
        }
        for solution in solutions
    ]
    return {"solutions": records}, list(map(str, solutions)) or ["no solution"]


def _syzygies(vectors: Sequence[Sequence[Polynomial]]) -> Shown:
    return {"syzygies": list(map(_texts, vectors))}, list(map(_vector, vectors)) or ["none but 0"]


def _linear(solution: LinearSolution) -> Shown:
    kernel = list(map(_texts, solution.kernel))
    if solution.particular is None:
        return {"particular": None, "kernel": kernel}, ["no solution"]
    lines = [_vector(solution.particular)]
    lines += [f"  + any multiple of {_vector(vector)}" for vector in solution.kernel]
    return {"particular": _texts(solution.particular), "kernel": kernel}, lines


def _expression(found: tuple[Polynomial | None, Sequence[Polynomial]]) -> Shown:
    expression, generators = found
    if expression is None:
        return {"member": False, "expression": None}, ["no"]
    names = dict(zip(expression.variables, _texts(generators), strict=True))
    lines = [str(expression), *(f"  where {name} = {text}" for name, text in names.items())]
    return {"member": True, "expression": str(expression), "where": names}, lines


OPERATIONS: dict[str, tuple[Callable[[Request], Any], Callable[[Any], Shown]]] = {
    "basis": (lambda r: r.ideal.basis(), _many("basis")),
    "trace": (lambda r: (r.ideal.trace(), r.ideal.basis()), _trace),
    "is-basis": (lambda r: r.ideal.is_groebner_basis(), _yes_or_no("is_basis")),
    "reduce": (_reduce, _division),
    "member": (lambda r: (r.ideal.cofactors(*r.operands), r.ideal.generators), _membership),
    "radical": (lambda r: r.ideal.radical_contains(*r.operands), _yes_or_no("member")),
    "compare": (_compare, _comparison),
    "dimension": (_measure, _dimension),
    "solve": (lambda r: r.ideal.solve(r.digits), _solutions),
    "quotient": (lambda r: r.ideal.standard_monomials(), _many("monomials")),
    "multiply": (lambda r: r.ideal.multiply(*r.operands), _one("product")),
    "inverse": (lambda r: r.ideal.inverse(*r.operands), _one("inverse")),
    "minpoly": (lambda r: r.ideal.minimal_polynomial(*r.operands), _one("minimal_polynomial")),
    "eliminate": (lambda r: r.ideal.eliminate(" ".join(r.operands)).basis(), _many("basis")),
    "saturate": (lambda r: r.ideal.saturate(*r.operands).basis(), _many("basis")),
    "intersect": (lambda r: r.ideal.intersect(r.other).basis(), _many("basis")),
    "gcd": (lambda r: gcd(r.ideal.generators, **r.file.ring), _one("gcd")),
    "syzygies": (lambda r: r.ideal.syzygies(), _syzygies),
    "linear": (lambda r: solve_linear(r.file.rows, r.operands, **r.file.ring), _linear),
    "express": (lambda r: (r.ideal.express(*r.operands), r.ideal.generators), _expression),
}
