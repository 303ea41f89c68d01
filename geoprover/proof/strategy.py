"""Which way to search. No one way is best for all theorems, so they take turns on growing budgets.

Work is counted and not timed, so the same way wins on every machine.
"""

from contextlib import suppress
from dataclasses import replace
from math import inf

from geoprover.algebra.budget import Budget, OutOfBudget
from geoprover.geometry.coordinatizer import Coordinates, Goal
from geoprover.geometry.program import Op
from geoprover.proof.rationalizing import rationalize, strata_after
from geoprover.proof.regions import PLAIN, Plan
from geoprover.proof.search import Search

_FIRST_ALLOWANCE = 5_000_000
_GROWTH = 5
# Once one plan has ended without a verdict, the others get no more than this.
_LAST_ALLOWANCE = _FIRST_ALLOWANCE * _GROWTH**2


def search_goal(coordinates: Coordinates, goal: Goal) -> Search:
    first, finished = _attempt(coordinates, goal, PLAIN, _FIRST_ALLOWANCE, sample=False)
    if finished and (first.has_verdict or (first.found.limit and coordinates.program.pinned)):
        return first
    fallback = first if finished else None
    plans = [plan for plan in _plans(coordinates, goal) if not (finished and plan is PLAIN)]
    allowance, sample = _FIRST_ALLOWANCE, True
    while plans and not (fallback and allowance >= _LAST_ALLOWANCE):
        allowance *= _GROWTH
        for plan in list(plans):
            share: float = allowance
            if len(plans) == 1 and not fallback:
                share = _FIRST_ALLOWANCE if sample and first.found.reference else inf
            search, finished = _attempt(coordinates, goal, plan, share, sample)
            if finished and search.has_verdict:
                return search
            if finished:
                plans.remove(plan)
                fallback = fallback or search
            elif search.found.failing:
                search.found.is_cut_short = True
                return search
            sample = sample and not search.found.reference
    assert fallback is not None
    return fallback


def search_within(coordinates: Coordinates, goal: Goal, like: Plan) -> Search | None:
    """One attempt, on the budgets of a plan and of its kind. None if they do not suffice."""
    plan = _plans(coordinates, goal)[0] if like.rewrites else PLAIN
    search = Search(coordinates, goal, replace(plan, budget=like.budget, moves=like.moves))
    with suppress(OutOfBudget):
        search.run(cases=False)
        return search
    return None


def _plans(coordinates: Coordinates, goal: Goal) -> list[Plan]:
    rewrites = rationalize(coordinates, goal)
    plans = [Plan(strata_after(rewrites, goal), rewrites)] if rewrites else []
    plans.append(PLAIN)
    if any(node.op in (Op.ABS, Op.LENGTH, Op.SQRT) for node in goal.core):
        plans.append(replace(plans[0], eager=True))
    return plans


def _attempt(
    coordinates: Coordinates, goal: Goal, plan: Plan, allowance: float, sample: bool
) -> tuple[Search, bool]:
    budget = Budget(allowance)
    search = Search(coordinates, goal, replace(plan, budget=budget))
    try:
        search.run(sample_first=sample)
    except OutOfBudget:
        return search, False
    finally:
        budget.remaining = inf
    return search, True
