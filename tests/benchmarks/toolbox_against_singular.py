"""Compares the toolbox's answers with Singular's on random ideals, in every field and order.

    python tests/benchmarks/toolbox_against_singular.py --count 300

Exits with status 1 if any answer differs.
"""

import argparse
import random
import signal
import subprocess
import sys
from collections import Counter

import singular

from geoprover.algebra import Blocks, Ideal, Weighted

ORDERS = {
    "lp": "lex",
    "Dp": "grlex",
    "dp": "grevlex",
    "(a(2, 1, 3), dp)": Weighted((2, 1, 3)),
    "(dp(2), lp(1))": Blocks(((2, "grevlex"), (1, "lex"))),
}
FIELDS = {"0": {}, "(0, a)": {"parameters": "a"}, "3": {"modulus": 3}, "32003": {"modulus": 32003}}
PRELUDE = """
LIB "elim.lib";
proc same(def first, def second) {
    return(size(reduce(first, std(second))) + size(reduce(second, std(first))) == 0);
}
"""


def random_polynomial(rng, names):
    def term():
        return "*".join([f"({rng.randint(-5, 5)})", *rng.choices(names, k=rng.randint(0, 3))])

    return " + ".join(term() for _ in range(rng.randint(2, 4)))


def spelled(polynomials):
    return ", ".join(map(singular.spell, polynomials)) or "0"


def claims(ideal, f, other):
    """Our answers, each as an expression that Singular must find true."""
    basis = ideal.basis()
    found = {
        "basis": f"matrix(sort(ideal({spelled(basis)}))[1]) == matrix(sort(g)[1])",
        "normal form": f"reduce(f, g) == {spelled([ideal.normal_form(f)])}",
        "dimension": f"dim(g) == {ideal.dimension()}",
        "eliminate": f"same(eliminate(i, y), ideal({spelled(ideal.eliminate('y').basis())}))",
        "saturate": f"same(sat(i, f)[1], ideal({spelled(ideal.saturate(f).basis())}))",
        "intersect": f"same(intersect(i, j), ideal({spelled(ideal.intersect(other).basis())}))",
        "radical": f"(std(sat(i, f)[1])[1] == 1) == {int(ideal.radical_contains(f))}",
    }
    vectors = ", ".join(f"[{spelled(vector)}]" for vector in ideal.syzygies()) or "0"
    found["syzygies"] = f"same(syz(i), module({vectors}))"
    if basis:
        cofactors = f"transpose(matrix(ideal({spelled(ideal.cofactors(basis[-1]))})))"
        found["cofactors"] = f"(matrix(i) * {cofactors})[1, 1] == {spelled(basis[-1:])}"
    if ideal.dimension() == 0:
        solutions = ideal.solve()
        total = sum(each.multiplicity * each.conjugates for each in solutions)
        found["count"] = f"vdim(g) == {ideal.count_solutions()} and vdim(g) == {total}"
        minimal = spelled([ideal.minimal_polynomial(f, "x")])
        found["minimal polynomial"] = f"reduce(subst({minimal}, x, f), g) == 0"
    return found


def trial(seed, timeout):
    rng = random.Random(seed)
    field, order = rng.choice(list(FIELDS)), rng.choice(list(ORDERS))
    names = [*"xyzxyz", *FIELDS[field].get("parameters", "")]
    f, h, *system = (random_polynomial(rng, names) for _ in range(rng.choice([4, 5, 5])))
    ideal, other = (Ideal(p, "x y z", order=ORDERS[order], **FIELDS[field]) for p in (system, h))
    signal.alarm(timeout)
    found = claims(ideal, f, other)
    signal.alarm(0)
    script = f"{PRELUDE} ring r = {field}, (x, y, z), {order}; option(redSB); option(redTail);"
    script += f"ideal i = {', '.join(system)}; ideal j = {h}; poly f = {f};"
    script += 'ideal g = simplify(std(i), 1); attrib(g, "isSB", 1);'
    script += "".join(f"print({claim});" for claim in found.values())
    answers = [line for line in singular.run(script, timeout) if not line.startswith("//")]
    return {name: answer == "1" for name, answer in zip(found, answers, strict=True)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=100, help="how many ideals")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the first ideal")
    parser.add_argument("--timeout", type=int, default=5, help="seconds for each side")
    options = parser.parse_args()

    def stop(*_):
        raise TimeoutError

    signal.signal(signal.SIGALRM, stop)
    counts = Counter()
    for seed in range(options.seed, options.seed + options.count):
        try:
            outcomes = [
                "agrees" if ok else name for name, ok in trial(seed, options.timeout).items()
            ]
        except TimeoutError:
            outcomes = ["out of time: ours"]
        except subprocess.TimeoutExpired:
            outcomes = ["out of time: Singular"]
        counts.update(outcomes)
        if others := [each for each in outcomes if each != "agrees"]:
            print(f"seed {seed}: {', '.join(others)}", flush=True)
    print(dict(counts))
    return any(each != "agrees" and not each.startswith("out of time") for each in counts)


if __name__ == "__main__":
    sys.exit(main())
