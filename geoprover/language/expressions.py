"""The expression parser: recursive descent, one method a level of precedence."""

from collections.abc import Callable, Iterator
from fractions import Fraction

from geoprover.errors import InputError, Position
from geoprover.geometry.syntax import COMPARISONS, Call, Expression, Name, Number
from geoprover.language.advice import FOR_SIGN, for_neighbours
from geoprover.language.faults import quoted
from geoprover.language.limits import MAX_NESTING
from geoprover.language.passage import Passage, Source
from geoprover.language.tokens import Category, Token, tokenize


def parse_expression(text: str) -> Expression:
    """The tree of an expression. Its names, words and kinds are not checked."""
    return parse(Source(text).passage())


def parse(passage: Passage) -> Expression:
    first, *others = parse_list(passage)
    if others:
        raise InputError(
            "expected one expression, but a comma starts a second; put several in a list, and "
            "write decimals with a point",
            others[0].position,
        )
    return first


def parse_list(passage: Passage) -> list[Expression]:
    """Expressions separated by commas."""
    return _Parser(tokenize(passage)).whole()


def _joined(operator: str, operands: list[Expression]) -> Expression:
    first = operands[0]
    if len(operands) == 1:
        return first
    # `(a + b) + c` is spelled `a + b + c`, so both must give one tree.
    if isinstance(first, Call) and first.function == operator:
        operands = [*first.arguments, *operands[1:]]
    return Call(operator, tuple(operands), first.position)


class _Parser:
    """Each node has the position of its first token."""

    def __init__(self, tokens: Iterator[Token]) -> None:
        self._tokens = tokens
        self._next = next(tokens)
        self._after = next(tokens, self._next)
        self._previous = self._next
        self._depth = 0

    def whole(self) -> list[Expression]:
        expressions = self._list()
        if self._next.category is not Category.END:
            raise self._unexpected()
        return expressions

    def _list(self) -> list[Expression]:
        return self._separated(",", self._disjunction)

    def _disjunction(self) -> Expression:
        return _joined("or", self._separated("or", self._conjunction))

    def _conjunction(self) -> Expression:
        return _joined("and", self._separated("and", self._negation))

    def _negation(self) -> Expression:
        token = self._next
        if token.text.lower() == "not":
            # `Not` and `NOT` are names, unless an operand follows.
            after = self._after
            operand_follows = after.category is not Category.SYMBOL and after.text != ""
            if token.text == "not" or operand_follows or after.text == "(":
                self._advance()
                return Call("not", (self._nested(self._negation),), token.position)
        return self._comparison()

    def _comparison(self) -> Expression:
        left = self._sum()
        links: list[Call] = []
        while self._next.text in COMPARISONS:
            operator = self._advance()
            if operator.text == "!=" and any(link.function == "!=" for link in links):
                raise InputError(
                    "a chain of `!=` leaves open whether its ends differ; join each pair by `and`",
                    operator.position,
                )
            right = self._sum()
            links.append(Call(operator.text, (left, right), left.position))
            left = right
        return _joined("and", list(links)) if links else left

    def _sum(self) -> Expression:
        terms = [self._signed(self._product)]
        while self._next.text in ("+", "-"):
            terms.append(self._signed(self._product))
        return _joined("+", terms)

    def _signed(self, operand: Callable[[], Expression]) -> Expression:
        position = self._next.position
        if self._take("-"):
            return Call("neg", (self._nested(lambda: self._signed(operand)),), position)
        return self._nested(lambda: self._signed(operand)) if self._take("+") else operand()

    def _product(self) -> Expression:
        depth = self._depth
        factors = [self._power()]
        while self._next.text in ("*", "/"):
            if self._advance().text == "*":
                factors.append(self._signed(self._power))
            else:
                self._deepen()
                dividend = _joined("*", factors)
                factors = [Call("/", (dividend, self._signed(self._power)), dividend.position)]
        self._depth = depth
        return _joined("*", factors)

    def _power(self) -> Expression:
        base = self._atom()
        self._take("°")
        if not self._take("^"):
            return base
        exponent = self._nested(lambda: self._signed(self._power))
        return Call("^", (base, exponent), base.position)

    def _atom(self) -> Expression:
        token = self._next
        if token.category is Category.NUMBER:
            return Number(Fraction(self._advance().text), token.position)
        if self._take("("):
            inner = self._nested(self._disjunction)
            self._close(token.position)
            return inner
        if token.category is not Category.NAME or token.text in ("not", "and", "or"):
            found = quoted(token.text) if token.text else "nothing"
            found += f"; {FOR_SIGN['∠']}" if token.text == "<" else ""
            raise InputError(f"expected a name, a number or `(`, but found {found}", token.position)
        self._advance()
        opening = self._next.position
        if self._take("("):
            bare = token.text.lower() == "free" and self._next.text == ")"
            arguments = [] if bare else self._nested_list()
            self._close(opening)
            return Call("free" if bare else token.text, tuple(arguments), token.position)
        if token.text == "free":
            return Call("free", (), token.position)
        return Name(token.text, token.position)

    def _separated(self, separator: str, item: Callable[[], Expression]) -> list[Expression]:
        items = [item()]
        while self._take(separator):
            items.append(item())
        return items

    def _nested(self, part: Callable[[], Expression]) -> Expression:
        self._deepen()
        expression = part()
        self._depth -= 1
        return expression

    def _nested_list(self) -> list[Expression]:
        self._deepen()
        expressions = self._list()
        self._depth -= 1
        return expressions

    def _deepen(self) -> None:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise InputError(
                f"the expression is nested more than {MAX_NESTING} deep", self._next.position
            )

    def _advance(self) -> Token:
        token = self._previous = self._next
        self._next, self._after = self._after, next(self._tokens, self._after)
        return token

    def _take(self, text: str) -> bool:
        found = self._next.text.lower() == text
        if found:
            self._advance()
        return found

    def _close(self, opening: Position) -> None:
        if self._next.category is Category.END:
            raise InputError("this `(` is never closed", opening)
        if not self._take(")"):
            raise self._unexpected()

    def _unexpected(self) -> InputError:
        token = self._next
        if token.text == ")":
            cause = "this `)` closes nothing"
        elif token.text == ",":
            cause = "unexpected `,`; write coordinates as point(x, y), and decimals with a point"
        else:
            cause = f"expected an operator or a comma before {quoted(token.text)}"
            if token.text != "°":
                later = token.position.line > self._previous.position.line
                cause += "; " + for_neighbours(self._previous.text, token.text, on_a_new_line=later)
        return InputError(cause, token.position)
