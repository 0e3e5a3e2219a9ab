using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Finds the open words that a token's tags match. A tag that the grammar ends with <c>*</c> matches every tag that
/// begins so: <c>NN*</c> matches <c>NN</c> and <c>NNP</c>.
/// </summary>
internal sealed class TagIndex
{
    private static readonly ConditionalWeakTable<GrammarTables, TagIndex> Indexes = new();

    private readonly Dictionary<string, int[]> symbolsByTag = [];
    private readonly List<TagPrefix> prefixes = [];

    private TagIndex(GrammarTables grammar)
    {
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            var openWord = grammar.OpenWord(symbol);
            if (openWord.Kind != OpenWordKind.Tag)
            {
                continue;
            }

            // The list has an offset and a length for each tag.
            var tags = grammar.List(openWord.Texts);
            for (int i = 0; i < tags.Length / 2; i++)
            {
                Add(grammar.Text(tags, i).ToString(), symbol);
            }
        }
    }

    /// <summary>A grammar's index, which is made once and lives as long as the grammar does.</summary>
    public static TagIndex Of(GrammarTables grammar) => Indexes.GetValue(grammar, static tables => new(tables));

    /// <summary>Adds one arc over a word for each symbol that its token's tags match, in order of symbol.</summary>
    public void Match(in Arc word, Lattice lattice, Budget budget)
    {
        var tags = word.Note?.Token?.Tags ?? [];
        budget.Spend(tags.Count);
        int firstArc = lattice.Arcs.Count;
        for (int i = 0; i < tags.Count; i++)
        {
            string tag = tags[i] ?? "";
            if (symbolsByTag.TryGetValue(tag, out int[]? symbols))
            {
                foreach (int symbol in symbols)
                {
                    Insert(ref lattice.Arcs, firstArc, word, symbol);
                }
            }

            foreach (var prefix in prefixes)
            {
                if (tag.StartsWith(prefix.Text, StringComparison.Ordinal))
                {
                    Insert(ref lattice.Arcs, firstArc, word, prefix.Symbol);
                }
            }
        }
    }

    /// <summary>One step of an insertion sort of the word's arcs, which drops a repeated symbol.</summary>
    private static void Insert(ref Pool<Arc> arcs, int firstArc, in Arc word, int symbol)
    {
        int place = arcs.Count;
        while (place > firstArc && arcs[place - 1].Symbol > symbol)
        {
            place--;
        }

        if (place > firstArc && arcs[place - 1].Symbol == symbol)
        {
            return;
        }

        // The arcs differ only in their symbols, so only those move.
        arcs.Add(word);
        for (int i = arcs.Count - 1; i > place; i--)
        {
            arcs[i].Symbol = arcs[i - 1].Symbol;
        }

        arcs[place].Symbol = symbol;
    }

    private void Add(string tag, int symbol)
    {
        // A star alone is an ordinary tag.
        if (tag is [_, .., '*'])
        {
            prefixes.Add(new(tag.Remove(tag.Length - 1), symbol));
            return;
        }

        int[] earlier = symbolsByTag.TryGetValue(tag, out int[]? symbols) ? symbols : [];
        symbolsByTag[tag] = [.. earlier, symbol];
    }

    private sealed class TagPrefix(string text, int symbol)
    {
        public readonly string Text = text;
        public readonly int Symbol = symbol;
    }
}
