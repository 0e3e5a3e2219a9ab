#!/usr/bin/env python3
"""Writes runtime/Leftcorner.Runtime/Shared/UnicodeTables.cs from Python's copy of the Unicode Character Database."""

import sys
import unicodedata as ucd
from pathlib import Path

# Generated parsers hold words in their folded form, so another version would need another table format.
VERSION = "14.0.0"

ALL = [chr(c) for c in range(0x80, 0x110000) if not 0xD800 <= c <= 0xDFFF and not 0xAC00 <= c <= 0xD7A3]
BASIC = [c for c in ALL if ord(c) < 0x10000]

# The property Default_Ignorable_Code_Point, which Python does not have.
INVISIBLE = [
    (0x00AD, 0x00AD),
    (0x034F, 0x034F),
    (0x061C, 0x061C),
    (0x115F, 0x1160),
    (0x17B4, 0x17B5),
    (0x180B, 0x180F),
    (0x200B, 0x200F),
    (0x202A, 0x202E),
    (0x2060, 0x206F),
    (0x3164, 0x3164),
    (0xFE00, 0xFE0F),
    (0xFEFF, 0xFEFF),
    (0xFFA0, 0xFFA0),
    (0xFFF0, 0xFFF8),
    (0x1BCA0, 0x1BCA3),
    (0x1D173, 0x1D17A),
    (0xE0000, 0xE0FFF),
]

# What a keyboard has for the marks of print.
TYPED = {
    **dict.fromkeys("\u2018\u2019\u201a\u201b\u2032\u02b9\u02bb\u02bc\u00b4\u05f3", "'"),
    **dict.fromkeys("\u201c\u201d\u201e\u201f\u2033\u02ba\u00ab\u00bb\u301d\u301e\u301f\u05f4", '"'),
    **dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u058a\u05be", "-"),
    "\u2044": "/",
}


def units(text):
    data = text.encode("utf-16-le", "surrogatepass")
    return [data[i] | data[i + 1] << 8 for i in range(0, len(data), 2)]


def constant(name, summary, text):
    escapes = [f"\\u{unit:04X}" for unit in units(text)]
    lines = ['        "' + "".join(escapes[i : i + 120]) + '"' for i in range(0, len(escapes), 120)]
    return f"    /// <summary>{summary}</summary>\n    public const string {name} =\n" + " +\n".join(lines) + ";\n"


def simple_fold(c):
    return next((f for f in (c.casefold(), c.lower()) if len(f) == 1), c)


def typed(c):
    return str(ucd.decimal(c)) if ucd.category(c) == "Nd" else TYPED.get(c, c)


def plain(c):
    if any(first <= ord(c) <= last for first, last in INVISIBLE):
        return ""
    return TYPED.get(c) or "".join(map(typed, ucd.normalize("NFKD", c)))


def character_map(name, summary, mapping):
    """Writes a mapping as CharacterMap reads it."""
    runs = []
    for c, text in mapping.items():
        if runs:
            first, count, base = runs[-1]
            shifted = base[:-1] + [last + count for last in base[-1:]]
            if ord(c) == first + count and units(text) == shifted:
                runs[-1][1] += 1
                continue
        runs.append([ord(c), 1, units(text)])
    rows, texts = [], []
    for first, count, base in [*runs, (0x110000, 0, [])]:
        rows += [first >> 16, first & 0xFFFF, count, len(texts)]
        texts += base
    return (
        constant(name + "Runs", summary, "".join(map(chr, rows)))
        + "\n"
        + constant(name + "Texts", "What the first of each run becomes.", "".join(map(chr, texts)))
    )


def canonical_tables():
    composed = [c for c in BASIC if ucd.normalize("NFD", c) != c]
    parts = [ucd.normalize("NFD", c) for c in composed]
    ends = [0]
    for part in parts:
        ends.append(ends[-1] + len(units(part)))
    cased = [c for c in BASIC if simple_fold(c) != c and c not in composed]
    marks = [c for c in BASIC if ucd.combining(c)]
    pairs = sorted(
        "".join(chr(int(code, 16)) for code in ucd.decomposition(c).split()) + c
        for c in composed
        if ucd.normalize("NFC", c) == c
    )
    return [
        constant("Composed", "The characters that have a canonical decomposition, in order.", "".join(composed)),
        constant("DecompositionOffsets", "Where each begins in the next table.", "".join(map(chr, ends))),
        constant("Decompositions", "Their decompositions, end to end.", "".join(parts)),
        constant("Cased", "The characters that case folding changes, in order.", "".join(cased)),
        constant("Folded", "What each folds to.", "".join(map(simple_fold, cased))),
        constant("Marks", "The characters that have a combining class, in order.", "".join(marks)),
        constant("MarkClasses", "The class of each.", "".join(chr(ucd.combining(c)) for c in marks)),
        constant("Compositions", "Rows of a letter, a mark and what they compose to, in order.", "".join(pairs)),
    ]


def loose_tables():
    """They hold only what the canonical tables, which end with the basic plane, do not give."""
    forms = {c: plain(c) for c in ALL if plain(c) != (ucd.normalize("NFD", c) if ord(c) < 0x10000 else c)}
    cases = {
        c: c.casefold() for c in ALL if plain(c) == c and c.casefold() != (simple_fold(c) if ord(c) < 0x10000 else c)
    }
    return [
        character_map("PlainForm", "Compatibility forms, digits, quotes, dashes and invisible characters.", forms),
        character_map("FullCase", "What full case folding adds to the simple one.", cases),
    ]


if ucd.unidata_version != VERSION:
    sys.exit(f"This Python has Unicode {ucd.unidata_version}. Use Python 3.11, which has {VERSION}.")

(Path(__file__).parent.parent / "runtime/Leftcorner.Runtime/Shared/UnicodeTables.cs").write_text(
    f"// <auto-generated/> by scripts/unicode-tables.py from Unicode {VERSION}.\n"
    "namespace Leftcorner.Shared;\n\n"
    "/// <summary>Unicode facts of our own, because the framework's depend on whether ICU is installed.</summary>\n"
    "internal static class UnicodeTables\n{\n" + "\n".join(canonical_tables() + loose_tables()) + "}\n"
)
