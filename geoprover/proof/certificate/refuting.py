"""A proof gone over again, now that its conditions are known, with every step written down."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from flint import fmpz_mpoly

from geoprover.algebra.factoring import irreducible_factors
from geoprover.algebra.real_cells import TooHard, plainly_signed
from geoprover.algebra.real_signs import MINUS, PLUS
from geoprover.algebra.real_systems import contradictory_signs
from geoprover.algebra.tower import Element, ZeroDivisor, set_bits
from geoprover.geometry.logic import And, Formula, Positive, is_open, support
from geoprover.geometry.program import Undefined, Unsupported
from geoprover.geometry.solution import Split
from geoprover.proof.certificate.forms import Form, Json
from geoprover.proof.certificate.recording import RecordedCase
from geoprover.proof.regions import Plan
from geoprover.proof.solvable import (
    best_variable,
    factorization,
    key_of,
    never_zero_variables,
    roots_to_free,
)
from geoprover.proof.strata import Stratum, substrata
from geoprover.proof.truth import Thin, divides_claim, impose, truth

Facts = Mapping[str, Formula]


def refutation(form: Form, plan: Plan, *, denied: bool) -> Json:
    """That no figure meets the form's facts together with, if `denied`, its denial."""
    refuter = _Refuter(form, plan, denied)
    steps = refuter.traded(Stratum(), 0)
    used = {*form.names, *(rewrite.tangent for rewrite in plan.rewrites)}
    parameters = [name for node, name in form.parameters.items() if node in used]
    return {"roots": refuter.roots, "parameters": parameters, "steps": steps}


class _Refuter:
    def __init__(self, form: Form, plan: Plan, denied: bool) -> None:
        self.form, self.plan, self.roots = form, plan, 1
        self.denial = {"conclusion": form.denial} if denied else {}
        self.equations = {key: f for key, f in form.hypotheses.items() if not is_open(f)}
        self.inequalities = {key: f for key, f in form.hypotheses.items() if is_open(f)}
        self.relevant = support(And((form.claim, *self.equations.values())))

    def traded(self, stratum: Stratum, index: int) -> list[Json]:
        """The steps for a stratum in which the plan's first rewrites are made."""
        if index == len(self.plan.rewrites):
            return self._family(stratum)
        rewrite, case = self.plan.rewrites[index], self._case(stratum)
        general, missed = rewrite.strata(stratum)
        by = [
            case.text(case.value(n).num) for n in (rewrite.spread, rewrite.shift, rewrite.divisor)
        ]
        families = {"general": self.traded(general, index + 1)}
        if self.equations or not all(map(is_open, self.denial.values())):
            families["missed"] = self._family(missed)
        old, new = (self.form.parameters[node] for node in (rewrite.parameter, rewrite.tangent))
        return [{"trade": old, "for": new, "by": by, "families": families}]

    def _case(self, stratum: Stratum) -> RecordedCase:
        case = RecordedCase(self.form.coordinates.program, stratum.bindings)
        case.eager = self.plan.eager
        bound = {formula: self.form.parameters[node] for node, formula in stratum.bindings.items()}
        case.start(self.form, dict([*stratum.labels.items(), *bound.items()]))
        return case

    def _family(self, stratum: Stratum) -> list[Json]:
        return self._close(stratum, self._case(stratum), set())

    def _close(self, stratum: Stratum, case: RecordedCase, done: set[str]) -> list[Json]:
        try:
            last = self._last_step(stratum, case, done)
        except Undefined as error:
            last = {"divides by zero": case.name(error.args[0])}
        except Split as split:
            last = {"split": [case.piece_text(piece) for piece in set_bits(split.sign & ~MINUS)]}
            for key, side in (("positive", PLUS), ("negative", MINUS)):
                twin = case.fork()
                twin.start(self.form, case.labels)
                twin.splits += 1
                twin.assume(split.sign & ~MINUS | side)
                last[key] = self._close(stratum, twin, done)
        self.roots = max(self.roots, len(case.tower.generators))
        return [*case.steps, last]

    def _last_step(self, stratum: Stratum, case: RecordedCase, done: set[str]) -> Json:
        guards = {stratum.labels[guard]: guard for guard in stratum.guards}
        added = dict(list(self.form.required.items())[len(self.form.goal.requirements) :])
        early = (self.form.required if stratum.steps else {}) | self.inequalities
        early = {key: f for key, f in early.items() if not support(f) & ~self.relevant}
        if failed := _first_to_fail(guards | early | (added if stratum.steps else {}), case):
            return failed
        equations = {stratum.labels[each]: each for each in stratum.equations}
        for label, formula in (equations | self.equations | self.denial).items():
            if (found := truth(formula, case)) is False:
                return {"fails": label}
            if isinstance(found, Thin):
                if stratum.steps and label not in self.denial and (empty := _no_real_point(case)):
                    return empty
                zeros = [case.without_signs(case.value(node))[1] for node in found.nodes]
                return {"fails": label, "unless": self._cover(stratum, case, zeros, done)}
        everything = guards | self.form.required | self.inequalities
        last = _first_to_fail(added, case) or _no_real_point(case)
        last = (
            last or _first_to_fail(everything, case) or _first_to_fail(everything, case, split=True)
        )
        last = last or _no_real_point(case)
        if last is None:
            raise Unsupported("a case that the proof passed over could not be certified")
        return last

    def _cover(
        self, stratum: Stratum, case: RecordedCase, zeros: Iterable[Element], done: set[str]
    ) -> Json:
        tower, unless = case.tower, dict[str, Any]()
        pending = irreducible_factors(tower.current(zero).num for zero in zeros)
        for factor in pending:
            if plainly_signed(factor, never_zero_variables(case)):
                continue
            text, element = case.text(factor), tower.whole(factor)
            if self._divides(factor, case):
                unless[text] = "divides the conclusion"
            elif found := factorization(case, element):
                unless[text] = list(map(case.text, (found.times, *found.pieces)))
                pending += [p for p in irreducible_factors(found.pieces) if p not in pending]
            elif (variable := best_variable(case, element)) is not None:
                unknown = self.form.parameters[case.parameters[variable - tower.slots]]
                unless[text] = {"solve for": unknown}
                if freed := roots_to_free(case, factor, variable):
                    unless[text]["frees"] = [self.form.parameters[each] for each in freed]
                if (key := key_of(case, factor)) not in done:
                    done.add(key)
                    families = substrata(stratum, case, factor, variable)
                    unless[text]["families"] = {f.key: self._family(f) for f in families}
            else:
                unless[text], norm = "by its norm", tower.cofactor_and_norm(element)[1]
                if norm.is_zero():
                    raise ZeroDivisor
                pending += [each for each in irreducible_factors([norm.num]) if each not in pending]
        return unless

    def _divides(self, factor: fmpz_mpoly, case: RecordedCase) -> bool:
        if not self.denial or case.tower.generators:
            return False
        twin = case.fork()
        twin.start(self.form, case.labels)
        if divides := divides_claim(factor, self.form.denial, twin):
            case.steps += twin.steps
        return divides


def _first_to_fail(facts: Facts, case: RecordedCase, *, split: bool = False) -> Json | None:
    """Assume the open facts, up to one that holds nowhere in the case."""
    for label, formula in facts.items():
        with suppress(*([] if split else [Split])):
            count = len(case.signs.assumed)
            if not impose(formula, case):
                return {"fails": label}
            if isinstance(formula, Positive) and len(case.signs.assumed) > count:
                case.steps.append({"assume": label})
    return None


def _no_real_point(case: RecordedCase) -> Json | None:
    try:
        core = contradictory_signs(case.signs, case.origins)
    except TooHard:
        return None
    if core is None:
        return None
    roots = {index for each in core for index in set_bits(each.generators)}
    return {
        "roots": [f"r{index + 1}" for index in sorted(roots)],
        "products": [
            [*(case.text(factor.num) for factor in each.factors), *["-1"] * each.negative]
            for each in core
            if each.factors
        ],
    }
