"""Prints numbers as ICU spells them, in every gender and case of a locale: a rule set, a number and words a line."""

import random
import sys

import icu

locale = sys.argv[1]
speller = icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale(locale))
names = [speller.getRuleSetName(i) for i in range(speller.getNumberOfRuleSetNames())]
chance = random.Random(locale)
for name in names:
    # Years and days of the month are no plain numbers.
    if "year" in name or "days" in name:
        continue
    speller.setDefaultRuleSet(name)
    most_digits = 6 if "ordinal" in name else 13
    large = [chance.randrange(1, 10 ** chance.randint(2, most_digits)) for _ in range(max(25, 400 // len(names)))]
    for number in [*range(1, 32), 100, 101, 1000, 2000, 1000000, *large]:
        words = speller.format(number)
        # Past the end of its rules, ICU writes digits.
        if not any("0" <= letter <= "9" for letter in words):
            sys.stdout.buffer.write(f"{name}\t{number}\t{words}\n".encode())
