"""
Writes the number grammars in libraries/Numbers from CLDR, which it fetches with npm.

usage: python3 scripts/number_grammars
"""

import json
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import rbnf
from grammars import HEADER, VERSION, Language, small_numbers, whole_grammar

OUTPUT = Path(__file__).resolve().parents[2] / "libraries" / "Numbers"

# These have written grammars, which take from CLDR only the words for some ranges, of all their regions together.
BELOW_100 = [(1, 9), (10, 99)]
WRITTEN = {"de": BELOW_100, "en": BELOW_100, "es": BELOW_100, "fr": BELOW_100, "ja": [(1, 9)], "zh": [(1, 9)]}

# Rules by which CLDR gives two numbers one spelling.
ERRATA = {
    "ky": [("100000: << миң[>%%commas>]", "100000/1000: << миң[>%%commas>]")],
}

# Tags that CLDR files under another.
ALIASES = {"nb": "no", "tl": "fil"}


def fetch(package: str, folder: Path) -> Path:
    command = ["npm", "pack", "--silent", f"{package}@{VERSION}"]
    archive = subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout.strip()
    with tarfile.open(folder / archive) as files:
        files.extractall(folder / package, filter="data")
    return folder / package / "package"


def corrected(locale: str, rules: str) -> str:
    for wrong, right in ERRATA.get(locale, []):
        if wrong not in rules:
            sys.exit(f"CLDR's {locale} no longer has the rule '{wrong}'. Remove it from ERRATA.")
        rules = rules.replace(wrong, right)
    return rules


def read_language(rules: Path, locales: list[str]) -> Language:
    """A locale that has no ordinals in digits inherits those of its language, or else the root's."""
    language = Language([], [], [])
    for locale in locales:
        spellout = rbnf.read(corrected(locale, (rules / f"{locale}-SpelloutRules.txt").read_text("utf-8")))
        paths = (rules / f"{each}-OrdinalRules.txt" for each in (locale, locale.split("_")[0], "root"))
        in_digits = rbnf.read(next(path for path in paths if path.exists()).read_text("utf-8"))
        language.add({**spellout, **in_digits})
    return language


def write(name: str, text: str) -> None:
    (OUTPUT / name).write_text(text, "utf-8", newline="\n")


def write_grammars(rules: Path) -> dict[str, bool]:
    """Gives the libraries' names, each with whether it has ordinals in words."""
    locales = sorted({path.name.split("-")[0] for path in rules.glob("*-SpelloutRules.txt")} - {"root"})
    libraries = dict.fromkeys(WRITTEN, True)
    for name, ranges in WRITTEN.items():
        regions = [locale for locale in locales if locale.split("_")[0] == name]
        write(f"{name}.cldr.idlp", small_numbers(read_language(rules, regions), ranges))
    for locale in locales:
        if locale.split("_")[0] not in WRITTEN:
            language = read_language(rules, [locale])
            write(f"{locale}.cldr.idlp", whole_grammar(locale, language))
            libraries[locale] = language.spells_ordinals()
    return libraries


def decimal_marks(numbers: Path) -> dict[str, str]:
    """The mark that each locale has with Latin digits."""
    marks = {}
    for path in sorted(numbers.glob("main/*/numbers.json")):
        tag = path.parent.name
        symbols = json.loads(path.read_text("utf-8"))["main"][tag]["numbers"]["symbols-numberSystem-latn"]
        marks[tag] = "," if symbols["decimal"] == "," else "."
    return marks


def write_table(libraries: dict[str, bool], marks: dict[str, str], parents: dict[str, str]) -> None:
    """A tag gets a line only if it differs from the tag that is one part shorter."""

    def library_of(tag: str) -> str | None:
        name = ALIASES.get(tag, tag).replace("-", "_")
        if name in libraries:
            return name
        parent = parents.get(tag, "und")
        shorter = parent if parent != "und" else tag.rpartition("-")[0]
        return library_of(shorter) if shorter else None

    def line_of(tag: str) -> str | None:
        library = library_of(tag)
        mark = marks.get(tag) or marks.get(ALIASES.get(tag, tag.rpartition("-")[0]), ".")
        return library and f"{library}\t{mark}\t{'words' if libraries[library] else 'digits'}"

    lines = [line.replace("%", "#", 1) for line in HEADER] + ["# tag\tlibrary\tdecimal mark\tordinals"]
    for tag in sorted({*marks, *ALIASES, *(name.replace("_", "-") for name in libraries)}):
        # A language's parent may be another language, whose numbers it does not share.
        is_known = ALIASES.get(tag, tag).split("-")[0] in libraries
        if is_known and ("-" not in tag or line_of(tag) != line_of(tag.rpartition("-")[0])):
            lines.append(f"{tag}\t{line_of(tag)}")
    write("languages.tsv", "\n".join(lines) + "\n")


def main() -> None:
    if len(sys.argv) > 1:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        packages = ("cldr-rbnf", "cldr-numbers-full", "cldr-core")
        rules, numbers, core = (fetch(package, Path(scratch)) for package in packages)
        supplement = json.loads((core / "supplemental" / "parentLocales.json").read_text("utf-8"))["supplemental"]
        for old in OUTPUT.glob("*.cldr.idlp"):
            old.unlink()
        libraries = write_grammars(rules / "rbnf")
        write_table(libraries, decimal_marks(numbers), supplement["parentLocales"]["parentLocale"])
        write("LICENSE-CLDR.txt", (rules / "LICENSE").read_text("utf-8"))


main()
