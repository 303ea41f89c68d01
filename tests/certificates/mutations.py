"""Damage to a certificate, and what the checker must make of it."""

from certificates.specimens import at, certificate, places

from geoprover import InputError
from geoprover.proof.certificate import check

JUNK = [None, True, -1, 0, 10**9, 0.5, "", "0", "1", "r1", "u1", "t1", "u1^99999", "1/0", [], {}]


def damage(name, edits):
    """Each edit is (where, what): a part is removed, or replaced by junk or by another part."""
    damaged = certificate(name)
    for where, what in edits:
        paths = list(places(damaged))
        *path, key = paths[where % len(paths)]
        if what % 3 == 0:
            del at(damaged, path)[key]
        elif what % 3 == 1:
            at(damaged, path)[key] = _junk(what // 3)
        else:
            original = certificate(name)
            parts = list(places(original))
            at(damaged, path)[key] = at(original, parts[what // 3 % len(parts)])
    return damaged


def _junk(index):
    junk = JUNK[index % len(JUNK)]
    return type(junk)() if isinstance(junk, list | dict) else junk


def check_damaged(name, edits):
    """Nothing but `InputError` is raised, and what stays valid still shows the same."""
    try:
        checked = check(damage(name, edits))
    except InputError:
        return
    if checked.valid:
        assert checked == check(certificate(name))
    else:
        assert checked.reason
