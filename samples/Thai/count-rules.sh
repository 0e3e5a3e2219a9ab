#!/bin/bash
# Counts the statements of the grammar, and the ordered rules that they stand for.
# Usage: count-rules.sh [COMMAND…], where the command runs the tool and is `leftcorner` by default.
set -euo pipefail
here=$(dirname "$0")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

echo "ID rules:              $(grep -c '^[a-z][^ ]*\(, [^ ]*\)* -->' "$here/Thai.id")"
echo "rules written ordered: $(grep -c '^+' "$here/Thai.id")"
echo "metarules:             $(grep -c '^metarule' "$here/Thai.id")"
echo "LP statements:         $(grep -c '^[^%].*<<' "$here/Thai.lp")"

# A repetition stands for infinitely many rules, so take each at most once: x* becomes (x), and x+ becomes x.
sed -E 's/(<[^<>]*>|[A-Za-z:$_]+(\[[^]]*\])?)\*/(\1)/g; s/([a-z])\+([, ])/\1\2/g' "$here/Thai.id" > "$work/Thai.id"

# Rules that differ only in their features count once, and the lexicon's do not count.
echo "ordered rules:         $("${@:-leftcorner}" expand --format json "$work/Thai.id" "$here/Thai.lp" "$here/Thai.words.idlp" |
    grep -vE '^\{"mother":"(noun|verb|adv|aux|adj|classifier)"' | cut -d']' -f1 | sort -u | wc -l)"
