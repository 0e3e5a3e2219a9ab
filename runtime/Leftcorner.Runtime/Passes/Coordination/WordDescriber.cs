using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>Makes a <see cref="Word"/> of each arc of one sentence.</summary>
internal sealed class WordDescriber(GrammarTables grammar, CoordinationTables tables, Input input, Budget budget)
{
    private readonly Dictionary<string, int> numberOfText = [];
    private readonly Dictionary<Occurrence, Word> known = [];
    private readonly TextPieces pieces = new();

    /// <summary>Arcs that read the same words as different symbols get one word, with the categories of all.</summary>
    public Word Describe(in Arc arc)
    {
        budget.Spend(1);
        var occurrence = new Occurrence(arc.From, arc.To, arc.Note?.Token);
        if (!known.TryGetValue(occurrence, out var word))
        {
            word = NewWord(arc, occurrence.Token);
            known[occurrence] = word;
        }

        word.Categories |= CategoriesOf(arc.Symbol);
        return word;
    }

    private static WordLook LookOf(string text, bool beginsSentence)
    {
        if (text.Length == 0)
        {
            return WordLook.Plain;
        }

        if (char.IsDigit(text, 0))
        {
            return WordLook.Digit;
        }

        if (!char.IsLetter(text, 0))
        {
            return WordLook.Symbol;
        }

        return char.IsUpper(text, 0) && !beginsSentence ? WordLook.Capital : WordLook.Plain;
    }

    private Word NewWord(in Arc arc, Token? token)
    {
        string text = token?.Text ?? TextOf(arc);
        budget.Spend(text.Length);
        string key = KeyOf(text);
        var own = tables.FindWord(grammar, key);
        string lemma = LemmaOf(token, own) ?? key;

        // A word has all that the grammar says about its own spelling and about its lemma.
        var ofLemma = lemma == key ? null : tables.FindWord(grammar, lemma);
        var tags = token?.Tags ?? [];
        return new()
        {
            From = arc.From,
            Lemma = NumberOf(lemma),
            FirstTag = tags.Count == 0 ? Word.Untagged : NumberOf(tags[0]),
            AllTags = tags.Count == 0 ? Word.Untagged : NumberOf(string.Join(" ", tags)),
            Look = LookOf(text, beginsSentence: arc.From == 0),
            Pairs = [.. GroupsAt(own?.Pairs), .. GroupsAt(ofLemma?.Pairs)],
            Classes = [.. GroupsAt(own?.Classes), .. GroupsAt(ofLemma?.Classes)],
            Traits = own.GetValueOrDefault().Traits | ofLemma.GetValueOrDefault().Traits,
        };
    }

    private string TextOf(in Arc arc) =>
        input.Words is null ? input.Text.Substring(arc.Start, arc.End - arc.Start) : "";

    private string KeyOf(string text) => pieces.KeyOf(text, grammar.Settings.Case);

    /// <summary>The lemma that the caller gives, or else the one that the grammar gives, if any.</summary>
    private string? LemmaOf(Token? token, ConjunctWordRow? listed)
    {
        if (token?.Lemma is { } given)
        {
            return KeyOf(given);
        }

        return listed is { } row ? grammar.String(row.Lemma) : null;
    }

    private ReadOnlySpan<int> GroupsAt(int? list) => list is { } offset ? grammar.List(offset) : default;

    /// <summary>Numbers begin at 1, so none is <see cref="Word.Untagged"/>.</summary>
    private int NumberOf(string text)
    {
        if (!numberOfText.TryGetValue(text, out int number))
        {
            number = numberOfText.Count + 1;
            numberOfText[text] = number;
        }

        return number;
    }

    private unsafe ulong CategoriesOf(int symbol)
    {
        // Robust parsing keeps words that are no symbol of the grammar, and guesses categories for others.
        if (symbol < 0)
        {
            return 0;
        }

        if (symbol < grammar.CategoryCount)
        {
            return 1UL << symbol;
        }

        Debug.Assert(symbol < grammar.SymbolCount, "An arc's symbol is one of the grammar's.");
        ulong categories = 0;
        for (int start = grammar.StartOffsets[symbol]; start < grammar.StartOffsets[symbol + 1]; start++)
        {
            categories |= 1UL << grammar.Starts[start].Mother;
        }

        return categories;
    }

    private readonly record struct Occurrence(int From, int To, Token? Token);
}
