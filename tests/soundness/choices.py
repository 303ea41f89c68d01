"""The choices that make one figure of a theorem: coordinates, and which root is taken."""

from soundness.precision import mp


class Choices:
    """Draws each choice when it is first asked for, and remembers it under its key.

    On the `lattice`, numbers are small multiples of 1/2, so that the special figures that
    random reals never give (right angles, collinear points, equal sides) are common.
    """

    def __init__(self, random, lattice=False):
        self.random = random
        self.lattice = lattice
        self.movable = {}
        self.fixed = {}

    def number(self, key, movable=True):
        drawn = self.movable if movable else self.fixed
        if key not in drawn:
            drawn[key] = self._draw()
        return drawn[key]

    def one_of(self, key, options):
        if (key, "option") not in self.fixed:
            self.fixed[key, "option"] = self.random.random()
        return options[int(self.fixed[key, "option"] * len(options))]

    def moved(self, steps):
        """A copy with one step added to each movable number."""
        copy = Choices(self.random, self.lattice)
        copy.fixed = self.fixed
        pairs = zip(self.movable.items(), steps, strict=True)
        copy.movable = {key: value + step for (key, value), step in pairs}
        return copy

    def _draw(self):
        if self.lattice:
            return mp.mpf(self.random.randint(-2, 2)) / 2
        # An occasional large or small number reaches the thin cases.
        return mp.mpf(self.random.gauss(0, self.random.choice((1, 1, 1, 1, 0.3, 3))))
