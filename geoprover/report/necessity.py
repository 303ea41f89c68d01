"""Shows, where a collapsed figure can, that the basis is {1} only under the conditions."""

from dataclasses import dataclass

from geoprover.geometry.polynomials import PolynomialForm, Row

_MOST_TERMS = 400


@dataclass(frozen=True)
class Collapse:
    """Where the `zeros` are 0, the hypotheses hold, `broken` does not, and the denial can."""

    zeros: tuple[str, ...]
    broken: Row


def collapse(form: PolynomialForm) -> Collapse | None:
    """Put 0 for the parameters, and for each coordinate that a hypothesis then makes 0."""
    # A root stands for both of its signs, so a common zero might be due to the wrong one.
    if [len(denial) for denial in form.denials] != [1] or "r1" in form.variables:
        return None
    ((denial,),) = form.denials
    if sum(len(row.polynomial) for row in (*form.hypotheses, denial)) > _MOST_TERMS:
        return None
    zeros: dict[str | int, int] = {}
    forced, left = list(form.parameters), [row.polynomial for row in form.hypotheses]
    while forced:
        zeros |= dict.fromkeys(forced, 0)
        left = [rest for each in left if (rest := each.subs(zeros))]
        lone = (each for each in left if len(each) == 1 and each.total_degree() == 1)
        forced = [form.ring.names()[each.degrees().index(1)] for each in lone]
    # One polynomial that is not constant has a zero.
    if left or denial.polynomial.subs(zeros).is_constant():
        return None
    # The row s·z − 1 becomes −1 where s is zero.
    broken = next((r for r in form.subsidiaries if (-r.polynomial.subs(zeros)).is_one()), None)
    return Collapse(tuple(map(str, zeros)), broken) if broken else None
