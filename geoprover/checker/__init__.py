"""Checks certificates by exact arithmetic. It imports nothing else from geoprover."""


class Refused(Exception):
    """The certificate does not show what it claims. The message says why."""


def need(fact: object, reason: str) -> None:
    if not fact:
        raise Refused(reason)
