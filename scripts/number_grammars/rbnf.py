"""Reads CLDR's rule-based number formats (RBNF, in Unicode Technical Standard 35), and spells numbers with them."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

# Past this every language falls back on digits.
LIMIT = 10**18

# What stands for a number that a rule writes in digits.
DIGITS = "#"

# Marks where a slot's lead begins.
LEAD = "\0"

SUBSTITUTION = re.compile(r"(<[^<]*<<?|>>>|>[^>]*>|=[^=]*=)")
PLURAL = re.compile(r"\$\((?:cardinal|ordinal),(.*?)\)\$")
OPTIONAL_REMAINDER = re.compile(r"\[([^]<>=|]*>[^]|]*)\]")
OPTION = re.compile(r"\[([^]|]*)\|?([^]]*)\]")


@dataclass(frozen=True)
class Slot:
    """A substitution: the number's quotient, its remainder or the number itself, in the words of a rule set."""

    kind: Literal["<", ">", "="]
    rule_set: "RuleSet | None"  # None for digits
    lead: str = ""  # The text that comes and goes with a remainder, as " and " does in "hundred[ and >>]"


Parts = tuple[str | Slot, ...]


@dataclass(frozen=True)
class Rule:
    """Spells the numbers from its base up to the next rule's. Each plural form is a wording of its own."""

    base: int
    divisor: int
    for_multiples: tuple[Parts, ...]
    for_others: tuple[Parts, ...]


class RuleSet:
    """One way to spell all numbers, such as the feminine genitive."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rules: list[Rule] = []
        self.special: dict[str, list[Parts]] = {}
        self.spelt: dict[int, list[str]] = {}

    def ranges(self, low: int, high: int) -> Iterator[tuple[Rule, int, int]]:
        """The rules for some numbers, each with the first and last of them that it spells."""
        ends = [rule.base - 1 for rule in self.rules[1:]] + [LIMIT - 1]
        for rule, end in zip(self.rules, ends, strict=True):
            if max(low, rule.base) <= min(high, end):
                yield rule, max(low, rule.base), min(high, end)

    def rule_for(self, number: int) -> Rule | None:
        """A rule that needs a remainder leaves the multiples of its divisor to the rule before it."""
        fitting = [rule for rule in self.rules if rule.base <= number]
        if len(fitting) > 1 and number % fitting[-1].divisor == 0 and rolls_back(fitting[-1]):
            return fitting[-2]
        return fitting[-1] if fitting else None

    def spell(self, number: int) -> list[str]:
        """Each spelling of a number. There are several if a word has plural forms, since all are taken."""
        if number not in self.spelt:
            self.spelt[number] = self.spell_anew(number)
        return self.spelt[number]

    def spell_anew(self, number: int) -> list[str]:
        rule = self.rule_for(number)
        if rule is None:
            return []
        quotient, remainder = divmod(number, rule.divisor)
        values = {"<": quotient, ">": remainder, "=": number}
        spellings: list[str] = []
        for parts in rule.for_others if remainder else rule.for_multiples:
            choices = [[part] if isinstance(part, str) else spell_slot(part, values[part.kind]) for part in parts]
            spellings.extend("".join(texts) for texts in itertools.product(*choices))
        return spellings


def spell_slot(slot: Slot, number: int) -> list[str]:
    return [slot.lead + text for text in (slot.rule_set.spell(number) if slot.rule_set else [DIGITS])]


def has_slot(parts: Parts, kind: str) -> bool:
    return any(isinstance(part, Slot) and part.kind == kind for part in parts)


def rolls_back(rule: Rule) -> bool:
    return rule.base % rule.divisor != 0 and has_slot(rule.for_others[0], ">")


def read(text: str) -> dict[str, RuleSet]:
    """The rule sets of a file, by name. The name of a private one begins with %%."""
    sections = re.split(r"^(%[\w%-]+):$", text, flags=re.MULTILINE)
    sets = {name: RuleSet(name) for name in sections[1::2]}
    for name, body in zip(sections[1::2], sections[2::2], strict=True):
        if name != "%%lenient-parse":
            for line in body.strip("\n").split("\n"):
                descriptor, _, wording = line.removesuffix(";").partition(":")
                add_rule(sets[name], descriptor, wording.lstrip(" ").removeprefix("'"), sets)
    return sets


def add_rule(owner: RuleSet, descriptor: str, wording: str, sets: dict[str, RuleSet]) -> None:
    def wordings(text: str) -> tuple[Parts, ...]:
        return tuple(parts_of(form, owner, sets) for form in plural_forms(text))

    for_multiples = wordings(OPTION.sub(r"\2", wording))
    for_others = wordings(OPTION.sub(r"\1", OPTIONAL_REMAINDER.sub(LEAD + r"\1", wording)))

    numbered = re.fullmatch(r"([\d,]+)(?:/([\d,]+))?", descriptor)
    if not numbered:
        owner.special.setdefault(descriptor, []).extend(for_others)
        return

    base = int(numbered[1].replace(",", ""))
    radix = int((numbered[2] or "10").replace(",", ""))
    divisor = 1
    while divisor * radix <= base:
        divisor *= radix
    owner.rules.append(Rule(base, divisor, for_multiples, for_others))


def plural_forms(wording: str) -> list[str]:
    plural = PLURAL.search(wording)
    if not plural:
        return [wording]
    forms = dict.fromkeys(re.findall(r"\{(.*?)\}", plural[1]))
    return [wording[: plural.start()] + form + wording[plural.end() :] for form in forms]


def parts_of(wording: str, owner: RuleSet, sets: dict[str, RuleSet]) -> Parts:
    """Texts and slots in turn, with a text at each end."""
    parts: list[str | Slot] = []
    lead = ""
    for index, piece in enumerate(SUBSTITUTION.split(wording)):
        if index % 2 == 0:
            text, _, lead = piece.partition(LEAD)
            parts.append(text)
            continue
        name = piece.strip("<>=")
        rule_set = sets.get(name) if name else owner
        parts.append(Slot("<" if piece[0] == "<" else ">" if piece[0] == ">" else "=", rule_set, lead))
    return tuple(parts)
