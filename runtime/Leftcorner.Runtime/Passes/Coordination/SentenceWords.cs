using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>What the preferences compare about a word. Equal numbers stand for equal texts.</summary>
internal sealed class Word
{
    public int From { get; init; }

    public int Lemma { get; init; }

    /// <summary>The token's first tag and all its tags, or 0 if it has none.</summary>
    public (int First, int All) Tags { get; init; }

    /// <summary>A bit for each category, modulo 64, that has a rule which begins with the word.</summary>
    public ulong Categories { get; set; }

    /// <summary>Whether it begins with a capital, a digit, another letter or a symbol.</summary>
    public int Look { get; init; }

    public int[] Pairs { get; init; } = [];

    public int[] Classes { get; init; } = [];

    public ConjunctWordTraits Traits { get; init; }

    public bool IsPairedWith(Word other) => Share(Pairs, other.Pairs);

    public bool SharesClassWith(Word other) => Share(Classes, other.Classes);

    private static bool Share(int[] some, int[] others)
    {
        foreach (int group in some)
        {
            if (Array.IndexOf(others, group) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>The words of a forest, and one row of them by which any span can be read: where segmentations differ, the shortest words.</summary>
internal sealed class SentenceWords
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly TextPieces pieces = new();
    private readonly Word[] row;

    // For each position of the lattice, how many words of the row begin before it.
    private readonly int[] before;

    public SentenceWords(GrammarTables grammar, Input input, CoordinationTables tables, Arc[] arcs)
    {
        OfArc = new Word[arcs.Length];
        before = new int[arcs.Select(arc => arc.To).DefaultIfEmpty().Max() + 1];
        var shortest = new (Word? Word, int To)[before.Length];
        Dictionary<(int, int, Token?), Word> readings = [];
        for (int i = 0; i < arcs.Length; i++)
        {
            ref var arc = ref arcs[i];
            var key = (arc.From, arc.To, arc.Note?.Token);
            var word = OfArc[i] = readings.TryGetValue(key, out var known)
                ? known
                : readings[key] = Read(grammar, input, tables, arc);
            word.Categories |= CategoriesOf(grammar, arc.Symbol);
            shortest[arc.From] =
                shortest[arc.From].Word is null || arc.To < shortest[arc.From].To ? (word, arc.To) : shortest[arc.From];
        }

        List<Word> path = [];
        for (int position = 0, next = 0; position < before.Length; position++)
        {
            before[position] = path.Count;
            if (position >= next && shortest[position] is ({ } word, var to))
            {
                path.Add(word);
                next = to;
            }
        }

        row = [.. path];
    }

    public Word[] OfArc { get; }

    public ReadOnlySpan<Word> Between(int start, int end) => row.AsSpan(before[start], before[end] - before[start]);

    private static unsafe ulong CategoriesOf(GrammarTables grammar, int symbol)
    {
        ulong categories = symbol >= 0 && symbol < grammar.CategoryCount ? 1UL << symbol : 0;
        for (
            int start = symbol < grammar.CategoryCount ? 0 : grammar.StartOffsets[symbol];
            symbol >= grammar.CategoryCount && start < grammar.StartOffsets[symbol + 1];
            start++
        )
        {
            categories |= 1UL << grammar.Starts[start].Mother;
        }

        return categories;
    }

    private Word Read(GrammarTables grammar, Input input, CoordinationTables tables, in Arc arc)
    {
        var token = arc.Note?.Token;
        string text = token?.Text ?? (input.Words is null ? input.Text.Substring(arc.Start, arc.End - arc.Start) : "");
        string key = pieces.KeyOf(text, grammar.Settings.Case);
        var own = tables.Find(grammar, key);
        string lemma =
            token?.Lemma is { } given ? pieces.KeyOf(given, grammar.Settings.Case)
            : own is { } listed ? grammar.String(listed.Lemma)
            : key;
        ConjunctWordRow[] rows =
        [
            .. new[] { own, lemma == key ? null : tables.Find(grammar, lemma) }.OfType<ConjunctWordRow>(),
        ];
        return new()
        {
            From = arc.From,
            Lemma = Number(lemma),
            Tags = token is { Tags.Count: > 0 }
                ? (Number(token.Tags[0]), Number(string.Join(" ", token.Tags)))
                : default,
            Look =
                text.Length == 0 ? 0
                : char.IsDigit(text, 0) ? 1
                : !char.IsLetter(text, 0) ? 2
                : char.IsUpper(text, 0) && arc.From > 0 ? 3
                : 0,
            Pairs = [.. rows.SelectMany(found => grammar.List(found.Pairs).ToArray())],
            Classes = [.. rows.SelectMany(found => grammar.List(found.Classes).ToArray())],
            Traits = rows.Aggregate(ConjunctWordTraits.None, (traits, found) => traits | found.Traits),
        };
    }

    private int Number(string text) =>
        numbers.TryGetValue(text, out int number) ? number : numbers[text] = numbers.Count + 1;
}
