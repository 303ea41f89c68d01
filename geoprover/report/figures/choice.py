"""Picks the best-looking figure of a family, by breeding candidates in floating point.

The winner is used only if the family's own tests, in ball arithmetic, confirm it.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from flint import fmpq

from geoprover.geometry.figure import Figure
from geoprover.geometry.logic import Formula
from geoprover.geometry.program import Node, Op
from geoprover.geometry.sampling import passes
from geoprover.geometry.space import Options
from geoprover.geometry.values import Vector
from geoprover.proof.families import Family
from geoprover.report.figures.scene import Scene
from geoprover.report.figures.tape import Numbers, Tape, Term
from geoprover.report.figures.ugliness import Ugliness

_FIRST_BROOD = 320
_BROOD = 160
_PARENTS = 10
_FINALISTS = 6
_UNDRAWABLE = 1e9
_MISSED_WISH = 1e4
_MISSED_HINT = 2e3
_NEWTON_STEPS = 12
_DENOMINATOR = 2**24
_ROUND_DENOMINATORS = (5, 10, 20, 100, 1000)


def inputs_of(figure: Figure, tape: Tape) -> dict[Term, Numbers]:
    values = {**{n: float(v) for n, v in figure.parameters.items()}, **figure.choices}
    return {term: np.float64(values.get(node, 0)) for node, term in tape.sources.items()}


def best_similarity(points: Numbers, targets: Numbers) -> Numbers:
    """The complex factor that, with a shift, takes the points nearest to the targets."""
    points, targets = points - points.mean(0), targets - targets.mean(0)
    return (points.conj() * targets).sum(0) / (abs(points) ** 2).sum(0)


class Chooser:
    """`demands` must hold in the figure, `wishes` should, and `gaps` should be wide.

    `hints` say where points should be: up to a similarity, unless the `options` fix the frame.
    """

    def __init__(
        self,
        family: Family,
        scene: Scene,
        tape: Tape,
        *,
        demands: Sequence[Formula],
        wishes: Sequence[Formula],
        gaps: Sequence[Term],
        hints: Mapping[Vector, complex],
        options: Options,
        seed: int,
    ) -> None:
        self._family, self._tape, self._gaps = family, tape, gaps
        self._fixed, self._has_size = options.keep_position, options.keep_scale
        self._demands = [tape.truth(formula) for formula in demands]
        self._wishes = [tape.truth(formula) for formula in wishes]
        self._ugliness = Ugliness(scene, tape)
        hints = hints if self._fixed or len(set(hints.values())) > 2 else {}
        self._hinted = [tape.pair(at) for at in hints]
        self._targets = np.array(list(hints.values()))[:, None]
        self._random = np.random.default_rng(abs(seed))
        self._sources = list(tape.sources)
        self._continuous = self._column([n.op is Op.PARAMETER for n in self._sources])
        coordinates = {node for at in scene.free for node in (at.x, at.y)}
        self._on_curves = self._column(
            [n.op is Op.PARAMETER and n not in coordinates for n in self._sources]
        )[:, 0]
        self._positive = self._column([n in n.program.positive for n in self._sources])

    @staticmethod
    def _column(flags: Sequence[bool]) -> Numbers:
        return np.array(flags, bool)[:, None]

    def best(self, attempts: int = 1) -> Figure:
        with np.errstate(all="ignore"):
            broods = [self._bred()[:, :_FINALISTS] for _ in range(attempts)]
            if attempts > 1 and not self._hinted:
                broods.sort(key=lambda brood: self._costs(brood[:, :1])[0])
        finalists = np.hstack(broods).T
        figures = (self._figure(genes, _DENOMINATOR) for genes in finalists)
        return next((f for f in figures if passes(f, self._family.tests)), self._family.figure)

    def better_than(self, rival: Figure) -> Iterator[Figure]:
        """Members with round parameters, fit to be quoted, that look much better than the rival."""
        with np.errstate(all="ignore"):
            brood = self._bred()[:, :_FINALISTS]
            options = [np.round(brood * each) / each for each in _ROUND_DENOMINATORS]
            genes = np.hstack([self._genes(rival), *options])
            # Round numbers make accidents exact, and only a near miss is seen as a fault.
            costs = self._costs(genes + 1e-5 * self._continuous * self._random.random(genes.shape))
        costs[1:] += np.repeat(np.log(_ROUND_DENOMINATORS), brood.shape[1])
        for index in np.argsort(costs)[:_FINALISTS]:
            if index == 0:
                return
            figure = self._figure(genes[:, index], math.lcm(*_ROUND_DENOMINATORS))
            if passes(figure, self._family.tests):
                yield figure

    def _genes(self, figure: Figure) -> Numbers:
        return np.array(list(inputs_of(figure, self._tape).values()))[:, None]

    def _bred(self) -> Numbers:
        """Candidates, the best first."""
        brood = self._genes(self._family.figure)
        if not self._sources:
            return brood
        brood = np.hstack([brood, self._fresh(_FIRST_BROOD), self._in_order(_FIRST_BROOD // 4)])
        brood = self._evolve(brood, np.True_)
        return np.hstack([self._follow_hints(brood[:, :1]), brood]) if self._hinted else brood

    def _figure(self, genes: Numbers, denominator: int) -> Figure:
        parameters: dict[Node, fmpq] = {}
        choices: dict[Node, int] = {}
        for node, value in zip(self._sources, genes.tolist(), strict=True):
            if node.op is Op.PARAMETER:
                parameters[node] = fmpq(round(value * denominator), denominator)
            else:
                choices[node] = round(value)
        return self._family.figure.changed(parameters, choices)

    def _fresh(self, count: int) -> Numbers:
        shape = (len(self._sources), count)
        bell = self._random.standard_normal(shape)
        values = np.where(self._positive, np.exp(0.7 * bell), 0.35 + 0.9 * bell)
        if self._has_size:
            # The theorem's own lengths may be of any size, and the free points must match them.
            sizes = 10 ** (
                self._random.uniform(-1.5, 3, count) * self._random.integers(0, 2, count)
            )
            values[~self._on_curves] *= sizes
        return np.where(self._continuous, values, self._random.integers(0, 60, shape))

    def _in_order(self, count: int) -> Numbers:
        """Candidates whose points on a circle go round it in order, which chance seldom gives."""
        brood, places = self._fresh(count), int(self._on_curves.sum())
        steps = np.arange(1, places + 1)[:, None] + 0.25 * self._random.standard_normal(
            (places, count)
        )
        brood[self._on_curves] = self._random.choice((1, -1), count) / np.tan(
            np.pi * steps / (places + 1)
        )
        return np.where(self._positive, abs(brood), brood)

    def _evolve(self, brood: Numbers, movable: Numbers) -> Numbers:
        """The best candidates found, in order. Only the `movable` genes change."""
        generations = min(3 + len(self._sources), 10)
        costs = self._costs(brood)
        for generation in range(generations):
            # Many lines of descent at first, and few at the end.
            keep = np.argsort(costs)[: max(_PARENTS, _BROOD >> (generation + 1))]
            keep = keep[: max(1, np.isfinite(costs[keep]).sum())]
            brood, costs = brood[:, keep], costs[keep]
            parents = brood[:, (self._random.random(_BROOD) ** 2 * len(keep)).astype(int)]
            children = np.where(movable, self._mutated(parents, generation / generations), parents)
            brood, costs = np.hstack([brood, children]), np.hstack([costs, self._costs(children)])
        return brood[:, np.argsort(costs)]

    def _mutated(self, parents: Numbers, progress: float) -> Numbers:
        random, (genes, count) = self._random, parents.shape
        chosen = random.random(parents.shape) < random.choice([1 / genes, 0.4, 1], count)
        chosen[random.integers(0, genes, count), np.arange(count)] = True
        size = 10 ** random.uniform(-1.1 - 0.7 * progress, -0.3 - 0.5 * progress, count)
        steps = random.standard_normal(parents.shape) * size * np.hypot(0.7, parents)
        redrawn = chosen & (random.random(parents.shape) < 0.5 / chosen.sum(0) * (1 - progress))
        moved = np.where(chosen & self._continuous, parents + steps, parents)
        return np.where(redrawn, self._fresh(count), np.where(self._positive, abs(moved), moved))

    def _assign(self, brood: Numbers) -> None:
        self._tape.assign(dict(zip(self._tape.sources.values(), brood, strict=True)))

    def _costs(self, brood: Numbers) -> Numbers:
        self._assign(brood)
        costs = self._ugliness(brood.shape[1])
        for gap in self._gaps:
            costs += 10 * np.maximum(1 - gap.value / 0.15, 0) ** 2
        if self._hinted:
            costs += _MISSED_HINT * (abs(self._misses(brood.shape[1])) ** 2).sum(0)
        costs = np.where(costs < _UNDRAWABLE, costs, _UNDRAWABLE)
        for wish in self._wishes:
            costs += _MISSED_WISH * (wish.value != 1)
        for demand in self._demands:
            costs = np.where(demand.value == 1, costs, np.inf)
        return costs

    def _misses(self, count: int) -> Numbers:
        """From each hint to its point, in parts of the hints' spread."""
        points = np.array([np.broadcast_to(each.value, count) for each in self._hinted])
        targets = self._targets
        if not self._fixed:
            points = (points - points.mean(0)) * best_similarity(points, targets) + targets.mean()
        return (points - targets) / (abs(targets - targets.mean()).max() or 1)

    def _follow_hints(self, genes: Numbers) -> Numbers:
        """Meet the hints by Gauss–Newton, then improve whatever they leave open."""
        count, nudge = len(self._sources), 1e-6
        for _ in range(_NEWTON_STEPS):
            self._assign(np.hstack([genes, genes + nudge * np.eye(count) * self._continuous]))
            misses = self._misses(count + 1)
            misses = np.vstack([misses.real, misses.imag])
            slopes = (misses[:, 1:] - misses[:, :1]) / nudge
            if not np.isfinite(slopes).all():
                return genes[:, :0]
            step = np.linalg.lstsq(slopes, misses[:, :1], rcond=1e-5)[0]
            genes = genes - step / max(1, abs(step / np.hypot(1, genes)).max())
        open_genes = self._continuous & (abs(slopes).max(0)[:, None] < 1e-5)
        best = self._evolve(genes, open_genes)[:, :1]
        return best if self._costs(best)[0] < _MISSED_WISH else best[:, :0]
