"""Turns the rules for a range of numbers into terms: a head, whose value is known or a multiple, and a rest to add."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from rbnf import DIGITS, Parts, Rule, RuleSet, Slot, has_slot, rolls_back, spell_slot

SOFT_HYPHEN = "\u00ad"
LINKED = re.compile(r"(.*\S) \w ")
SEPARATORS = " \u00a0\u200b-" + SOFT_HYPHEN

# Up to this a quotient is spelt out, so that "двести" is one word and not "две" and "сти".
MOST_SPELT_QUOTIENT = 19

# Up to this numbers may be listed one by one.
MOST_LISTED = 99

# So many remainders show all the linking words that a rule can pick.
FEW_REMAINDERS = 200


class Span(NamedTuple):
    """The spellings of some numbers in one rule set, each with the same text before and after it."""

    rule_set: RuleSet
    low: int
    high: int
    prefix: str = ""
    suffix: str = ""

    def spell(self, number: int) -> list[str]:
        spellings = self.rule_set.spell(number) if self.low <= number <= self.high else []
        return [self.prefix + text + self.suffix for text in spellings if DIGITS not in text]


class Term(NamedTuple):
    """
    `lead`, `left`, the quotient, `right` and the rest, in that order, unless the rest comes before `left`. With no
    quotient the head is worth `value`, and with one that many times the quotient.
    """

    value: int
    lead: str = ""
    left: str = ""
    quotient: Span | None = None
    right: str = ""
    rest: Span | None = None
    rest_is_first: bool = False

    @property
    def highest(self) -> int:
        return self.value * (self.quotient.high if self.quotient else 1) + (self.rest.high if self.rest else 0)


@cache
def letters(text: str) -> str:
    """What is left of a text if spaces, hyphens and case do not matter."""
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c not in SEPARATORS)


def terms_of(spans: Iterable[Span]) -> list[Term]:
    return list(dict.fromkeys(term for span in spans for term in terms_of_span(span)))


@cache
def terms_of_span(span: Span) -> list[Term]:
    """A head with no words is left out, since nothing would tell its value."""
    terms = (term for core in cores_of(span) for term in terms_of_core(core))
    return [term for term in terms if (terms_of_span(term.quotient) if term.quotient else letters(term.left))]


def cores_of(span: Span) -> Iterator[Span]:
    """Follows the rules that only hand the number on. Each span that is left has one rule."""
    for rule, low, high in span.rule_set.ranges(span.low, span.high):
        if not has_slot(rule.for_others[0], "=") or is_listed(rule):
            yield span._replace(low=low, high=high)
            continue
        for parts in rule.for_others:
            # A remainder beside the whole number only picks a linking word, and any of those will do.
            remainders = range(min(rule.divisor, FEW_REMAINDERS))
            for spelt in dict.fromkeys(each for number in remainders for each in with_slot_spelt(parts, ">", number)):
                match spelt:
                    case (str(before), Slot(rule_set=RuleSet() as other), str(after)):
                        yield from cores_of(Span(other, low, high, span.prefix + before, after + span.suffix))


def is_listed(rule: Rule) -> bool:
    """Whether a rule spells the number in two places, as Irish does for "aon mhíle dhéag", and so has no parts."""
    return sum(isinstance(part, Slot) and part.kind == "=" for part in rule.for_others[0]) > 1


def terms_of_core(core: Span) -> Iterator[Term]:
    rule, low, high = next(core.rule_set.ranges(core.low, core.high))
    divisor = rule.divisor
    if is_listed(rule):
        for number in range(low, min(high, MOST_LISTED) + 1):
            yield from (literal(text, number, core) for text in core.rule_set.spell(number))
        return

    # Without a slot for the quotient, a rule can tell only one.
    if not has_slot(rule.for_others[0], "<"):
        high = min(high, rule.base // divisor * divisor + divisor - 1)
    if not any(isinstance(part, Slot) for part in rule.for_others[0]):
        yield from (literal(text, low, core) for text in core.rule_set.spell(low) if low == rule.base)
        return

    yield from multiples_of(core, rule, range(-(-low // divisor), high // divisor + 1))
    if has_slot(rule.for_others[0], ">"):
        for quotients, remainders in blocks(low, high, divisor):
            for parts in rule.for_others:
                yield from compounds(core, parts, divisor, quotients, remainders)


def multiples_of(core: Span, rule: Rule, quotients: range) -> Iterator[Term]:
    index = core.rule_set.rules.index(rule)
    speller = core.rule_set.rules[index - 1] if index > 0 and rolls_back(rule) else rule
    if speller is not rule and not has_slot(speller.for_multiples[0], "<"):
        # A rule that is only a word would spell them all as it does its own number.
        if has_slot(speller.for_multiples[0], "="):
            for number in (quotient * rule.divisor for quotient in quotients[:MOST_SPELT_QUOTIENT]):
                yield from (literal(text, number, core) for text in core.rule_set.spell(number))
        return
    for parts in speller.for_multiples:
        for spelt in with_slot_spelt(parts, ">", 0):
            yield from compounds(core, spelt, rule.divisor, quotients, range(0))


def blocks(low: int, high: int, divisor: int) -> Iterator[tuple[range, range]]:
    """The numbers that are no multiples of a divisor, as ranges of quotients, each with its remainders."""
    first, last = low // divisor, high // divisor
    for quotients in (range(first, first + 1), range(first + 1, last), range(max(last, first + 1), last + 1)):
        if quotients:
            least = max(1, low - quotients[0] * divisor)
            most = min(divisor - 1, high - quotients[-1] * divisor)
            if least <= most:
                yield quotients, range(least, most + 1)


def with_slot_spelt(parts: Parts, kind: str, number: int) -> list[Parts]:
    for index, part in enumerate(parts):
        if isinstance(part, Slot) and part.kind == kind:
            texts = [text for text in spell_slot(part, number) if DIGITS not in text]
            before, after = str(parts[index - 1]), str(parts[index + 1])
            return [(*parts[: index - 1], before + text + after, *parts[index + 2 :]) for text in texts]
    return [parts]


def compounds(core: Span, parts: Parts, divisor: int, quotients: range, remainders: range) -> Iterator[Term]:
    if not quotients or any(isinstance(part, Slot) and part.rule_set is None for part in parts):
        return

    slot = next((part for part in parts if isinstance(part, Slot) and part.kind == "<"), None)
    if slot is None or slot.rule_set is None or is_spelt_out(core, divisor):
        for quotient in quotients:
            for spelt in with_slot_spelt(parts, "<", quotient):
                yield term_of(core, spelt, quotient * divisor, remainders, quotient=None)
        return

    for span in cores_of(Span(slot.rule_set, quotients[0], quotients[-1])):
        if span.low == span.high and any(is_ragged(text) for text in span.rule_set.spell(span.low)):
            yield from (
                term_of(core, spelt, span.low * divisor, remainders, quotient=None)
                for spelt in with_slot_spelt(parts, "<", span.low)
            )
        else:
            yield term_of(core, parts, divisor, remainders, span)


def is_spelt_out(core: Span, divisor: int) -> bool:
    """It goes by the whole rule, so that a rule's numbers get the same shape whichever of them are asked for."""
    rule = next(core.rule_set.ranges(core.low, core.high))[0]
    last = next(core.rule_set.ranges(rule.base, core.high * divisor * MOST_SPELT_QUOTIENT))[2]
    return last // divisor <= MOST_SPELT_QUOTIENT


def is_ragged(text: str) -> bool:
    """Whether a quotient's spelling cannot stand as words by itself, as the nothing before "mille" cannot."""
    return not text or text != text.strip(SEPARATORS)


def literal(text: str, value: int, core: Span) -> Term:
    return term_of(core, (text,), value, range(0), quotient=None)


def term_of(core: Span, parts: Parts, value: int, remainders: range, quotient: Span | None) -> Term:
    """The text around a quotient's span joins the head's, and that around a remainder becomes its span's."""
    texts = [part for part in parts if isinstance(part, str)]
    texts[-1] += core.suffix
    slots = [part for part in parts if isinstance(part, Slot)]
    term = Term(value, lead=core.prefix)
    if slots and slots[-1].kind == ">" and slots[-1].rule_set and (len(slots) == 2 or letters(texts[0])):
        head, joint = split_joint(texts[-2])
        rest = Span(slots[-1].rule_set, remainders[0], remainders[-1], joint + slots[-1].lead, texts[-1])
        term = term._replace(rest=rest)
        texts = [*texts[:-2], head]
    elif slots and slots[0].kind == ">" and slots[0].rule_set:
        rest = Span(slots[0].rule_set, remainders[0], remainders[-1])
        term = term._replace(lead=term.lead + texts[0], rest=rest, rest_is_first=True)
        texts = texts[1:]

    if quotient:
        bare = quotient._replace(prefix="", suffix="")
        term = term._replace(left=texts[0] + quotient.prefix, quotient=bare, right=quotient.suffix + texts[1])
    else:
        term = term._replace(left=texts[0])

    if term.rest_is_first:
        return term
    left = term.left.lstrip(SEPARATORS)
    return term._replace(lead=term.lead + term.left.removesuffix(left), left=left)


def split_joint(text: str) -> tuple[str, str]:
    """A head, and the separators after it with any linking word among them, as in "mija u "."""
    linked = LINKED.fullmatch(text)
    head = linked[1] if linked else text.rstrip(SEPARATORS)
    return head, text[len(head) :]
