using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>A word or phrase that someone listed, in the grammar or in a word list.</summary>
internal readonly record struct Listed(int Symbol, string Spelling, ArcNote? Note);

/// <summary>Searches the words that a parser knows.</summary>
internal sealed class Vocabulary(IRuleCode code)
{
    public delegate bool KeyTest(ReadOnlySpan<char> key);

    public bool HasEmptyList =>
        Enumerable
            .Range(code.Tables.FirstOpenWord, code.Tables.SymbolCount - code.Tables.FirstOpenWord)
            .Any(IsEmptyList);

    /// <summary>The words whose folded form passes a test.</summary>
    public List<Listed> Where(KeyTest test)
    {
        var grammar = code.Tables;
        List<Listed> found = [];
        for (int symbol = grammar.CategoryCount; symbol < grammar.SymbolCount; symbol++)
        {
            if (
                symbol < grammar.FirstOpenWord
                && grammar.ClassOf(symbol).Members != TableFormat.None
                && test(grammar.Text(grammar.Terminal(symbol).Key))
            )
            {
                found.Add(new(symbol, Spelling(symbol), null));
            }
            else if (IsList(symbol))
            {
                found.AddRange(Entries(symbol, test));
            }
        }

        return found;
    }

    /// <summary>The words that a folded word could be a misspelling of, nearest first.</summary>
    public List<(Listed Word, int Distance)> Near(string word)
    {
        int most = EditDistance.Tolerance(word.Length);
        var pieces = new TextPieces();
        return
        [
            .. Where(key =>
                    EditDistance.Between(word.AsSpan(), key, most) is var distance && distance > 0 && distance <= most
                )
                .Select(near =>
                    (
                        near,
                        Distance: EditDistance.Between(
                            word.AsSpan(),
                            pieces.KeyOf(near.Spelling, code.Tables.Settings.Case).AsSpan(),
                            most
                        )
                    )
                )
                .OrderBy(near => near.Distance),
        ];
    }

    public bool IsList(int symbol) =>
        symbol >= code.Tables.FirstOpenWord && code.Tables.OpenWord(symbol).Kind == OpenWordKind.List;

    public WordList ListOf(int symbol) => code.ListOf(symbol - code.Tables.FirstOpenWord);

    public IEnumerable<Listed> Entries(int symbol, KeyTest test) =>
        ListOf(symbol)
            .Entries.Where(entry => test(entry.Key.AsSpan()))
            .OrderBy(entry => entry.Phrase, StringComparer.Ordinal)
            .Select(entry => new Listed(symbol, entry.Phrase, entry.Note));

    /// <summary>A word as the grammar writes it, or an open word's name in angle brackets.</summary>
    public string Spelling(int symbol) =>
        code.Tables.String(code.Tables.Terminal(symbol).Spelling) is var text && symbol >= code.Tables.FirstOpenWord
            ? $"<{text.TrimStart('$')}>"
            : text;

    /// <summary>One member of each class of words that the rules use and do not tell apart. An empty word list has none.</summary>
    public unsafe List<int> Representatives()
    {
        var grammar = code.Tables;
        List<int> symbols = [];
        for (int i = 0; i < grammar.WordClassCount; i++)
        {
            if (grammar.List(grammar.WordClasses[i].Members) is [var symbol, ..] && !IsEmptyList(symbol))
            {
                symbols.Add(symbol);
            }
        }

        return symbols;
    }

    public int[] ClassMates(int symbol) => code.Tables.List(code.Tables.ClassOf(symbol).Members).ToArray();

    private bool IsEmptyList(int symbol) => IsList(symbol) && ListOf(symbol).Count == 0;
}
