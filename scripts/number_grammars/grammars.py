"""Puts a language's grammar together: its whole numbers, and then signs, decimals and digits."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from categories import JOIN, Categories, Symbol
from rbnf import DIGITS, LIMIT, Parts, RuleSet, Slot
from terms import SEPARATORS, Span, letters, terms_of

VERSION = "48.2.0"
HEADER = [
    f"% Made by scripts/number_grammars from CLDR {VERSION}. Do not edit.",
    "% CLDR is copyright Unicode, Inc., under the Unicode License V3; see LICENSE-CLDR.txt.",
]
WIDTH = 120
UNSPACED_SCRIPTS = ("THAI", "LAO", "MYANMAR", "KHMER", "CJK")

# Years, days of the lunar month and the like are no plain numbers.
LEFT_OUT = ("-year", "-days")

PREAMBLE = """
library Leftcorner.Numbers.{locale}.
export cardinal, ordinal.
placeholder cardinal as number, ordinal.

type cardinal: decimal.
type ordinal: long.
+cardinal(N) --> signed(N) => {{ N.As<decimal>() }}.
+ordinal(N) --> rank(N) => {{ N.As<long>() }}.
"""

# The second value is the last scale word's, which all that follows must stay below.
SCALED = [
    "(N, S) --> $number(Q), scale(S), {Q > 0, N is Q * S}",
    "(N, S) --> scaled(H, L), $integer(Q), scale(S), {Q > 0, Q * S < L, N is H + Q * S}",
]

# The second value is that of the next place.
DECIMAL_DIGITS = [
    "(N, 0.01) --> digit(D), {N is D / 10}",
    "(N, Next) --> decimal_digits(F, Place), digit(D), {Place > 0, N is F + D * Place, Next is Place / 10}",
]


@dataclass
class Language:
    cardinals: list[RuleSet]
    ordinals: list[RuleSet]
    ordinals_in_digits: list[RuleSet]

    def add(self, sets: dict[str, RuleSet]) -> None:
        for name, rule_set in sets.items():
            if name.startswith("%digits-ordinal"):
                self.ordinals_in_digits.append(rule_set)
            elif name.startswith("%spellout") and not any(kind in name for kind in LEFT_OUT):
                (self.ordinals if "-ordinal" in name else self.cardinals).append(rule_set)

    def spells_ordinals(self) -> bool:
        return bool(terms_of(spans(self.ordinals, 1, 9)))

    def is_unspaced(self) -> bool:
        return unicodedata.name(self.cardinals[0].spell(1)[0][0]).startswith(UNSPACED_SCRIPTS)


def spans(sets: list[RuleSet], low: int, high: int) -> list[Span]:
    return [Span(rule_set, low, high) for rule_set in sets]


def whole_grammar(locale: str, language: Language) -> str:
    def build(fuses: bool) -> Categories:
        categories = Categories(language.is_unspaced(), fuses)
        add_cardinals(categories, language)
        add_ordinals(categories, language)
        return categories

    return text_of(PREAMBLE.format(locale=locale), without_needless_joins(build))


def small_numbers(language: Language, ranges: list[tuple[int, int]]) -> str:
    """
    Categories such as cardinal_1_9, ordinal_1_9 and, for plural ordinals, plural_1_9. In the unspaced languages an
    ordinal only adds a word to a cardinal, and needs none.
    """
    plurals = [rule_set for rule_set in language.ordinals if "plural" in rule_set.name]
    singulars = [rule_set for rule_set in language.ordinals if rule_set not in plurals]

    def build(fuses: bool) -> Categories:
        categories = Categories(language.is_unspaced(), fuses, prefix="cldr_")
        for low, high in ranges:
            categories.of_spans(spans(language.cardinals, low, high), f"cardinal_{low}_{high}")
            if not language.is_unspaced():
                categories.of_spans(spans(singulars, low, high), f"ordinal_{low}_{high}")
            if plurals:
                categories.of_spans(spans(plurals, low, high), f"plural_{low}_{high}")
        return categories

    return text_of("", without_needless_joins(build))


def without_needless_joins(build: Callable[[bool], Categories]) -> Categories:
    """A grammar with no join is scanned faster. One that has some anyway may as well have them all."""
    fused = build(True)
    has_joins = any(JOIN in rule for rules in fused.rules.values() for rule in rules)
    return build(False) if has_joins or fused.is_unspaced else fused


def add_cardinals(categories: Categories, language: Language) -> None:
    whole = categories.of_spans(spans(language.cardinals, 0, LIMIT - 1), "whole")
    unsigned = [f"(N) --> {whole}(N)"]
    if scales := distinct(categories, scale_words(language)):
        categories.add(scales, "scale", is_named=True)
        categories.add(SCALED, "scaled")
        unsigned += ["(N) --> scaled(N, _)", "(N) --> scaled(H, L), $integer(R), {R > 0, R < L, N is H + R}"]

    if points := distinct(categories, decimal_points(language)):
        categories.add(points, "point", is_named=True)
        categories.of_spans(spans(language.cardinals, 0, 9), "digit")
        categories.add(DECIMAL_DIGITS, "decimal_digits")
        unsigned.append(f"(N) --> {whole}(W), point, decimal_digits(F, _), {{N is W + F}}")

    categories.add(unsigned, "in_words")
    signed = ["(N) --> in_words(N)", "(N) --> $number(N)"]
    for before, after in signs(language):
        body = categories.body([before, Symbol("<in_words(P) | $number(P)>"), after])
        signed.append(f"(N) --> {body.replace(JOIN, ', ')}, {{P >= 0, N is 0 - P}}")
    categories.add(signed, "signed", is_named=True)


def add_ordinals(categories: Categories, language: Language) -> None:
    rules = []
    if language.spells_ordinals():
        rules.append(f"(N) --> {categories.of_spans(spans(language.ordinals, 0, LIMIT - 1))}(N)")

    # Digits and letters come apart by themselves, so these need no join.
    affixes = {}
    for rule_set in language.ordinals_in_digits:
        for text in (text for number in range(1, 121) for text in rule_set.spell(number)):
            before, _, after = text.partition(DIGITS)
            bare = letters(before + DIGITS + after)
            if bare != DIGITS and DIGITS in text:
                affixes[bare] = categories.body([before, Symbol("$integer(N)"), after]).replace(JOIN, ", ")
    rules += [f"(N) --> {body}, {{N >= 0}}" for body in affixes.values()]
    categories.add(rules or ['(N) --> $integer(N), ".", {N >= 0}'], "rank", is_named=True)


def distinct(categories: Categories, words: Iterator[tuple[str, str]]) -> list[str]:
    """A rule for each of some words, given with their mother's values."""
    rules = {letters(text): f"{values} --> {categories.body([text])}" for values, text in words if letters(text)}
    return list(rules.values())


def scale_words(language: Language) -> Iterator[tuple[str, str]]:
    """The words that multiply what comes before them by a thousand or more."""
    for rule in (rule for rule_set in language.cardinals for rule in rule_set.rules):
        for parts in rule.for_multiples if 1000 <= rule.divisor < LIMIT else ():
            match parts:
                case ("", Slot(kind="<"), str(word)):
                    yield f"({rule.divisor})", word


def special_rules(language: Language, *descriptors: str) -> Iterator[Parts]:
    for rule_set in language.cardinals:
        for descriptor in descriptors:
            yield from rule_set.special.get(descriptor, [])


def decimal_points(language: Language) -> Iterator[tuple[str, str]]:
    """The words after which digits are read one by one. A rule that reads them as a fraction is left out."""
    for parts in special_rules(language, "x.x", "x,x"):
        match parts:
            case ("", Slot(kind="<"), str(word), Slot(kind=">", rule_set=digits), "") if digits in language.cardinals:
                yield "", word


def signs(language: Language) -> list[tuple[str, str]]:
    """What stands before and after a negative number."""
    found = {}
    for parts in special_rules(language, "-x"):
        match parts:
            case (str(before), Slot(), str(after)) if (before + after).strip(SEPARATORS + "−"):
                found[letters(before), letters(after)] = before, after
    return list(found.values())


def statement(mother: str, alternatives: list[str]) -> str:
    line = f"{mother} --> {' | '.join(alternatives)}."
    return line if len(line) <= WIDTH else f"{mother} --> " + "\n    | ".join(alternatives) + "."


def text_of(preamble: str, categories: Categories) -> str:
    """Each category comes before those that it is made of."""
    lines = [*HEADER, *preamble.splitlines()]
    for name, rules in reversed(categories.rules.items()):
        bodies = defaultdict(list)
        for rule in rules:
            values, _, body = rule.partition(" --> ")
            bodies[values].append(body)
        lines += ["", *(statement(f"+{name}{values}", alternatives) for values, alternatives in bodies.items())]
    return "\n".join(lines) + "\n"
