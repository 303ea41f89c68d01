"""Tower elements in the syntax of the theorem language."""

from geoprover.algebra.tower import Element, Tower


def spell_element(tower: Tower, element: Element) -> str:
    tower.current(element)
    numerator, denominator = str(element.num), str(element.den)
    if element.den.is_one():
        return numerator
    if len(element.num) > 1:
        numerator = f"({numerator})"
    return f"{numerator}/{denominator if denominator.isalnum() else f'({denominator})'}"
