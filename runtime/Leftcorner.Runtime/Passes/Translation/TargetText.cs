using System.Diagnostics;
using System.Globalization;
using System.Text;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// The text of a translation as it grows word by word, with the spaces between them and their alignment.
/// </summary>
internal sealed class TargetText(GrammarTables grammar)
{
    /// <summary>The characters that take as much memory as an entry of a chart.</summary>
    private const int CharactersPerEntry = 25;

    private readonly StringBuilder text = new();
    private readonly List<AlignedWord> alignment = [];

    // A rule's text may be far longer than its word, so all words of one rule share it.
    private readonly Dictionary<int, Citation> citationOfPlace = [];

    // The join that wants the next word written against the text, and the text's length when it said so.
    private Join? joining;
    private int joiningAt;

    private bool IsJoining => joining is not null && joiningAt == text.Length;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => (long)alignment.Count + (text.Length / CharactersPerEntry);

    /// <param name="word">The word in its final form. It may be empty.</param>
    /// <param name="source">What it translates, or the phrase that inserts it.</param>
    /// <param name="chooser">The phrase whose rule chose it, or null if it stands for itself.</param>
    /// <param name="isInserted">Whether it stands for no word of the source.</param>
    public void Append(string word, ParseTree source, ParseTree? chooser, bool isInserted)
    {
        if (text.Length > 0 && word.Length > 0 && !IsJoining && NeedsSpace(LastCharacter(), word[0]))
        {
            text.Append(' ');
        }

        int start = text.Length;
        text.Append(word);
        var citation = chooser is null ? Citation.None : Cite(chooser);
        alignment.Add(
            new(start, text.Length, source, isInserted)
            {
                Rule = citation.Rule,
                File = citation.File,
                Line = citation.Line,
            }
        );
    }

    /// <summary>Notes that a piece of a rule begins. A joined one meets only what its own join has written.</summary>
    public void BeginPiece(Join join, bool isJoined)
    {
        if (!isJoined)
        {
            EndJoin(join);
            join.Start = text.Length;
        }
        else if (join.Start < text.Length)
        {
            joining = join;
            joiningAt = text.Length;
        }
    }

    /// <summary>If the last pieces of a join have written nothing, the word after them is not joined.</summary>
    public void EndJoin(Join join) => joining = joining == join ? null : joining;

    public Translation ToTranslation(ParseTree tree, double score) => new(text.ToString(), score, tree, alignment);

    private static bool NeedsSpace(char before, char after) =>
        !IsUnspaced(before) && !IsUnspaced(after) && !IsClosingPunctuation(after);

    private static bool IsUnspaced(char character)
    {
        bool isFullWidth = character is >= '\uFF01' and <= '\uFF60';

        // These are the high surrogates of planes 2 and 3, which hold the rarer Chinese characters.
        bool beginsIdeograph = character is >= '\uD840' and <= '\uD8BF';
        return isFullWidth || beginsIdeograph || Characters.IsUnspaced(character) || char.IsWhiteSpace(character);
    }

    private static bool IsClosingPunctuation(char character)
    {
        if (character is ',' or ';' or ':' or '،' or '%' || Characters.EndsSentence(character))
        {
            return true;
        }

        var category = char.GetUnicodeCategory(character);
        return category is UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation;
    }

    /// <summary>Of a surrogate pair it is the high half, since only that shows the plane.</summary>
    private char LastCharacter()
    {
        bool endsInPair = text.Length > 1 && char.IsLowSurrogate(text[^1]);
        return endsInPair ? text[^2] : text[^1];
    }

    private unsafe Citation Cite(ParseTree phrase)
    {
        int index = new Target(grammar, phrase.Action).Place;
        if (!citationOfPlace.TryGetValue(index, out var citation))
        {
            Debug.Assert(index >= 0, "A rule with a target has a place.");
            var place = grammar.Places[index];
            citation = new(grammar.String(place.Source), grammar.String(place.File), place.Line);
            citationOfPlace[index] = citation;
        }

        return citation;
    }

    /// <summary>The pieces of one phrase that <c>&amp;</c> joins at present.</summary>
    internal sealed class Join
    {
        /// <summary>The length of the text before the first of them.</summary>
        public int Start = int.MaxValue;
    }

    /// <summary>A rule as it is written, and where.</summary>
    private sealed record Citation(string? Rule, string? File, int Line)
    {
        public static readonly Citation None = new(null, null, 0);
    }
}
