"""
Writes terms as the rules of a grammar. Terms of all genders and cases that have the same head are one rule, so a
spelling has one analysis however many of CLDR's rule sets give it.
"""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from terms import MOST_LISTED, SEPARATORS, SOFT_HYPHEN, Span, Term, letters, terms_of

# More words than this get a category of their own, which other categories can share.
FEW_RULES = 3

PIECE = re.compile(f"[^{re.escape(SEPARATORS)}]+|.")
SPACE, HYPHEN, JOIN = ", ", ', ("-"), ', " & "


class Symbol(str):
    """A daughter that is no quoted word."""


class HeadKey(NamedTuple):
    left: str
    right: str
    value: int
    has_quotient: bool
    rest_is_first: bool


@dataclass(eq=False)
class Head:
    """What the terms with one head have among them."""

    term: Term
    quotients: list[Span] = field(default_factory=list)
    rests: list[Span] = field(default_factory=list)
    stands_alone: bool = False

    def add(self, term: Term) -> None:
        self.quotients += [term.quotient] if term.quotient else []
        self.rests += [term.rest] if term.rest else []
        self.stands_alone |= term.rest is None

    def spellings(self, value: int) -> set[str]:
        """The letters of a head with a quotient, where it has a value."""
        quotient, remainder = divmod(value, self.term.value)
        if remainder or not quotient:
            return set()
        texts = {text for span in self.quotients for text in span.spell(quotient)}
        return {letters(self.term.left + text + self.term.right) for text in texts}

    def spellings_with_rest(self, value: int) -> set[str]:
        if not self.term.value < value < 2 * self.term.value:
            return set()
        rests = {text for span in self.rests for text in span.spell(value - self.term.value)}
        head = self.term.left
        return {letters(rest + head if self.term.rest_is_first else head + rest) for rest in rests}


class Categories:
    """
    The categories of one grammar. Two with the same rules are one.

    `is_unspaced` says that the script has no spaces, so that no word needs a join. `fuses` lists a short rest with its
    head as whole words, which spares a language its only joins. `prefix` keeps made-up names from those of a written
    grammar.
    """

    def __init__(self, is_unspaced: bool, fuses: bool, prefix: str = "") -> None:
        self.prefix = prefix
        self.is_unspaced = is_unspaced
        self.fuses = fuses
        self.rules: dict[str, tuple[str, ...]] = {}
        self.names: dict[tuple[str, ...], str] = {}
        self.known: dict[frozenset[Term], str] = {}
        self.tails: dict[frozenset[Span], tuple[str, ...]] = {}

    def of_spans(self, spans: Iterable[Span], name: str | None = None) -> str:
        return self.of_terms(terms_of(spans), name)

    def of_terms(self, terms: list[Term], name: str | None = None) -> str:
        """A category has the rules for its largest numbers, and one for the category of all that are smaller."""
        terms = list(dict.fromkeys(terms))
        if name is None and frozenset(terms) in self.known:
            return self.known[frozenset(terms)]

        by_lead = self.by_lead(terms)
        rules = [
            f"(N) --> {self.body([lead, Symbol(self.of_terms(led) + '(N)')])}"
            for lead, led in by_lead.items()
            if letters(lead)
        ]
        heads = heads_of([term for lead, led in by_lead.items() if not letters(lead) for term in led])
        digits = max(len(str(term.highest)) for term in terms)
        largest = [head for head, _ in heads if len(str(highest_of(head))) == digits]
        smaller = [term for head, own in heads if head not in largest for term in own]
        rules += self.rules_of(largest)
        if smaller:
            rules.append(f"(N) --> {self.of_terms(smaller)}(N)")

        category = self.add(rules, name or f"below_{power_name(digits)}", is_named=name is not None)
        self.known.setdefault(frozenset(terms), category)
        return category

    def add(self, rules: Iterable[str], name: str, is_named: bool = False) -> str:
        """The category of some rules, each without its mother's name."""
        own = tuple(dict.fromkeys(rules))
        if own in self.names and not is_named:
            return self.names[own]
        name = name if is_named else self.prefix + name
        numbered = (f"{name}_{number}" for number in itertools.count(2))
        name = next(each for each in itertools.chain([name], numbered) if each not in self.rules)
        self.rules[name] = own
        self.names.setdefault(own, name)
        return name

    def body(self, items: Iterable[str]) -> str:
        """Texts and symbols as daughters. Where nothing or a soft hyphen parts two of them, they are joined."""
        written = ""
        gap = ""
        for item in items:
            for piece in [item] if isinstance(item, Symbol) else PIECE.findall(item):
                if piece in SEPARATORS:
                    gap += piece
                    continue
                daughter = piece if isinstance(piece, Symbol) else f'"{piece}"'
                written += (self.link(gap) if written else "") + daughter
                gap = ""
        return written

    def link(self, gap: str) -> str:
        if "-" in gap:
            return HYPHEN
        return SPACE if self.is_unspaced or gap.strip(SOFT_HYPHEN) else JOIN

    def by_lead(self, terms: list[Term]) -> dict[str, list[Term]]:
        """Groups terms by the words before them. Of two ways to part those, the one that allows more is kept."""
        groups: dict[str, list[Term]] = defaultdict(list)
        for term in terms:
            if self.fuses and is_fusible(term):
                term = term._replace(
                    lead=term.lead[: edge_length(term.lead)], left=term.lead.lstrip(SEPARATORS) + term.left
                )
            groups[letters(term.lead)].append(term)
        return {
            min((term.lead for term in led), key=strictness): [term._replace(lead="") for term in led]
            for led in groups.values()
        }

    def rules_of(self, heads: list[Head]) -> Iterator[str]:
        """Heads that go on alike share a category, as the tens do."""
        alike: dict[tuple[tuple[str, ...], bool], list[Head]] = defaultdict(list)
        for head in heads:
            fused, tails = self.tails_of(head)
            yield from fused
            alike[tails, head.stands_alone].append(head)

        for (tails, stands_alone), group in alike.items():
            rules = self.rules_of_heads(group)
            if not tails and (len(alike) == 1 or len(rules) <= FEW_RULES or not stands_alone):
                yield from rules if stands_alone else []
                continue
            magnitude = power_name(len(str(min(head.term.value for head in group))) - 1)
            name = self.add(rules, f"round_{magnitude}" if tails else f"from_{magnitude}")
            if stands_alone:
                yield f"(N) --> {name}(N)"
            for tail in tails:
                yield f"(N) --> {tail.replace('HEAD', name + '(H)')}, {{N is H + R}}"

    def tails_of(self, head: Head) -> tuple[list[str], tuple[str, ...]]:
        """The rules for a head's fused rests, and the bodies for its others, with HEAD for the head."""
        term = head.term
        if not head.rests:
            return [], ()
        if self.fuses and not head.quotients and is_fused(head):
            spelt = {
                letters(text): f"({term.value + number}) --> {self.body([text])}"
                for rest in head.rests
                for number in range(rest.low, rest.high + 1)
                for words in rest.spell(number)
                for text in [words + term.left if term.rest_is_first else term.left + words]
            }
            return list(spelt.values()), ()
        if term.rest_is_first:
            gap = term.left[: edge_length(term.left)]
            return [], (self.body([Symbol(self.of_spans(head.rests) + "(R)"), gap, Symbol("HEAD")]),)
        rests = frozenset(head.rests)
        if rests not in self.tails:
            by_lead = self.by_lead(terms_of(head.rests)).items()
            bodies = [self.body([Symbol("HEAD"), lead, Symbol(self.of_terms(led) + "(R)")]) for lead, led in by_lead]
            self.tails[rests] = tuple(sorted(bodies))
        return [], self.tails[rests]

    def rules_of_heads(self, heads: list[Head]) -> list[str]:
        rules = []
        for head in sorted(heads, key=lambda head: head.term.value):
            term = head.term
            if head.quotients:
                quotient = Symbol(self.of_spans(head.quotients) + "(Q)")
                rules.append(f"(N) --> {self.body([term.left, quotient, term.right])}, {{N is Q * {term.value}}}")
            else:
                rules.append(f"({term.value}) --> {self.body([term.left])}")
        return rules


def heads_of(terms: list[Term]) -> list[tuple[Head, list[Term]]]:
    """Each head with its terms. A spelt-out head or whole number is left out if another head spells it too."""
    groups: dict[HeadKey, list[Term]] = defaultdict(list)
    for term in terms:
        key = HeadKey(letters(term.left), letters(term.right), term.value, bool(term.quotient), term.rest_is_first)
        groups[key].append(term)

    heads = {key: head_of(own) for key, own in groups.items()}
    general = [key for key in heads if key.has_quotient]
    for key in [key for key in heads if not key.has_quotient]:
        for other in general:
            head = heads[other]
            if other.rest_is_first == key.rest_is_first and key.left in head.spellings(key.value):
                model = head.term._replace(quotient=head.quotients[0])
                groups[other] += [model._replace(rest=term.rest) for term in groups.pop(key)]
                heads[other] = head_of(groups[other])
                break

    compounds = [heads[key] for key in groups if not key.has_quotient and heads[key].rests]
    for key in [key for key in groups if not key.has_quotient and not heads[key].rests]:
        if any(key.left in head.spellings_with_rest(key.value) for head in compounds):
            del groups[key]
    return [(heads[key], own) for key, own in groups.items()]


def head_of(terms: list[Term]) -> Head:
    head = Head(min(terms, key=lambda term: strictness(term.left + term.right)))
    for term in dict.fromkeys(terms):
        head.add(term)
    head.quotients = list(dict.fromkeys(head.quotients))
    head.rests = list(dict.fromkeys(head.rests))
    return head


def highest_of(head: Head) -> int:
    quotient = max((span.high for span in head.quotients), default=1)
    return head.term.value * quotient + max((span.high for span in head.rests), default=0)


def is_fusible(term: Term) -> bool:
    """Whether a term's lead is written against a word, as "ke" is in "kedua"."""
    return bool(letters(term.lead) and term.left) and term.lead[-1] not in SEPARATORS and not term.rest_is_first


def is_fused(head: Head) -> bool:
    """Whether a head has only short rests, of which some are written against it."""
    if max(span.high for span in head.rests) > MOST_LISTED:
        return False
    if head.term.rest_is_first:
        return edge_length(head.term.left) == 0
    return any(edge_length(term.lead) == 0 for term in terms_of(head.rests))


def edge_length(text: str) -> int:
    """How many separators a text begins with."""
    return len(text) - len(text.lstrip(SEPARATORS))


def strictness(text: str) -> tuple[int, int]:
    """A space must be typed, while a hyphen or a join need not."""
    return text.count(" "), -text.count(SOFT_HYPHEN)


def power_name(exponent: int) -> str:
    return str(10**exponent) if exponent <= 3 else f"1e{exponent}"
