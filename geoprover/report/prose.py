"""Finds a theorem's names in English sentences, to typeset them and to point at their objects."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from geoprover.errors import InputError
from geoprover.geometry.coordinatizer import is_geometric
from geoprover.geometry.english import English
from geoprover.geometry.syntax import Expression, Name, call, opposite, spell
from geoprover.geometry.theorem import Kind, Theorem
from geoprover.geometry.vocabulary import WORDS
from geoprover.language import parse_expression
from geoprover.report.figures.sketch import topic_of
from geoprover.report.model import Formula, Names, Sentence, Text

_WORD = re.compile(r"([^\W\d_][\w'\u0300-\u036f]*)")
_PROVER_SYMBOL = re.compile(r"[urxz]\d+")
_LONGEST_RUN = 4
# With points called o and n, "on" is still English.
_ENGLISH = {
    *(w for each in WORDS.values() for e in each for w in _WORD.findall(f"{e.phrase} {e.denied}")),
    *("an", "and", "are", "be", "but", "case", "has", "if", "in", "is", "it", "its", "may", "no"),
    *("or", "put", "real", "root", "sign", "so", "than", "that", "this", "two", "turn", "when"),
} - {"a"}
_AFTER_AN_ARTICLE = re.compile(
    r" (point|common|tangent|circle|line|triangle|sign|square|positive|length|product|root|turn"
    r"|real|whole|case|figure|solution|slack|condition)\b"
)


class Prose:
    """`mentions` collects, for each topic that is no part of the statement, what it speaks of."""

    def __init__(self, theorem: Theorem) -> None:
        self._geometric = is_geometric(theorem)
        self._english = english = English(theorem)
        self._kinds = {each.name: each.kind for each in theorem.definitions}
        names = [*self._kinds, *theorem.parameters, *theorem.variables]
        self._name = re.compile("|".join(map(re.escape, sorted(names, key=len, reverse=True))))
        self._definitions = {each.name: english.definition(each) for each in theorem.definitions}
        self._topics = {sentence: name for name, sentence in self._definitions.items()}
        for each in (*theorem.hypotheses, *theorem.nondegenerate, *theorem.conclusions):
            if self._geometric:
                for form in (opposite(each), each):
                    self._topics[english.say(form)] = topic_of(each)
        self._sentences: dict[str, Sentence] = {}
        self.mentions: dict[str, list[Expression]] = {}

    def text(self, sentence: str) -> Text:
        parts = _WORD.split(sentence)
        spans: list[str | Names] = []
        for index, part in enumerate(parts):
            names = self._names_in(part, "".join(parts[index + 1 : index + 3])) if index % 2 else ()
            if names:
                spans.append(Names(names))
            elif spans and isinstance(spans[-1], str):
                spans[-1] += part
            else:
                spans.append(part)
        return tuple(span for span in spans if span)

    def _names_in(self, word: str, following: str) -> tuple[str, ...]:
        if word in _ENGLISH or (word == "a" and _AFTER_AN_ARTICLE.match(following)):
            return ()
        names = tuple(self._name.findall(word))
        if "".join(names) != word:
            return (word,) if _PROVER_SYMBOL.fullmatch(word) else ()
        if len(names) > 1 and any(self._kinds.get(name) is not Kind.POINT for name in names):
            return ()
        return () if len(names) > _LONGEST_RUN and word.isalpha() and word.islower() else names

    def sentence(self, sentence: str, statement: str = "") -> Sentence:
        """`statement`, in the theorem language, says more exactly what the sentence is about."""
        if statement or sentence not in self._sentences:
            self._sentences[sentence] = self._sentence(sentence, statement)
        return self._sentences[sentence]

    def _sentence(self, sentence: str, statement: str) -> Sentence:
        if not self._geometric:
            return Sentence(self._polynomial_text(sentence))
        text = self.text(sentence)
        known = self._topics.get(sentence) or self._topics.get(sentence.rpartition(", with ")[0])
        if known:
            return Sentence(text, known)
        if sentence not in self.mentions:
            self.mentions[sentence] = list(self._objects(text))
        with suppress(InputError):
            self.mentions[sentence] += [parse_expression(statement)] if statement else []
        return Sentence(text, sentence if self.mentions[sentence] else "")

    def definition(self, name: str) -> Sentence:
        return self.sentence(self._definitions[name])

    def statement(self, expression: Expression) -> Sentence:
        return self.sentence(
            self._english.say(expression) if self._geometric else spell(expression)
        )

    def _objects(self, text: Text) -> Iterator[Expression]:
        for span in text:
            names = [n for n in span.names if n in self._kinds] if isinstance(span, Names) else []
            yield from map(Name, names)
            if len(names) in (2, 3):
                yield from (call("line", *pair) for pair in combinations(names, 2))

    def _polynomial_text(self, sentence: str) -> Text:
        """Such a sentence is a formula, perhaps after a few words."""
        match = re.fullmatch(r"((?:it is false that|where) )?([^:]*[=<>].*)", sentence)
        return (match[1] or "", Formula(match[2])) if match else self.text(sentence)
