namespace Leftcorner.Shared;

/// <summary>
/// Brings all forms of a character to one: Unicode's compatibility decomposition (NFKD) and full case folding, with
/// ASCII digits, straight quotes, a hyphen for each dash, and none of the characters that Unicode says to ignore. So
/// "ＳＴＲＡßＥ" becomes "strasse". It keeps its arrays from one text to the next.
/// </summary>
internal sealed class LooseFolding
{
    /// <summary>
    /// What stands in folded text for a zero-width space or non-joiner. It may be read as a space or as nothing.
    /// </summary>
    public const char HiddenSpace = '\u200B';

    private const char NonJoiner = '\u200C';
    private const char ByteOrderMark = '\uFEFF';

    // These letters have no decomposition, but people leave out the stroke as they leave out an accent.
    private const string Stroked = "øØłŁđĐħĦı";
    private const string Unstroked = "oOlLdDhHi";

    private Pool<char> plain = new(0);
    private Pool<char> decomposed = new(0);

    public long Bytes => plain.Bytes + decomposed.Bytes;

    private static CharacterMap PlainForms => new(UnicodeTables.PlainFormRuns, UnicodeTables.PlainFormTexts);

    private static CharacterMap FullCases => new(UnicodeTables.FullCaseRuns, UnicodeTables.FullCaseTexts);

    /// <summary>Whether Unicode says to ignore a code point that a font cannot show.</summary>
    public static bool IsInvisible(int codePoint) => codePoint > Folding.LastAscii && PlainForms.Drops(codePoint);

    /// <summary>Folded text as people write it: composed, and without hidden spaces.</summary>
    public static string Composed(string text, CaseRule rule, bool dropsAccents)
    {
        var folded = new Pool<char>(text.Length);
        new LooseFolding().Append(text.AsSpan(), rule, dropsAccents, ref folded);
        int kept = 0;
        foreach (char character in folded.Span)
        {
            if (character != HiddenSpace)
            {
                folded[kept] = character;
                kept++;
            }
        }

        return Normalization.Recompose(folded.Span.Slice(0, kept));
    }

    /// <summary>Adds the folded form of a text to <paramref name="output"/>. All white space becomes a space.</summary>
    public void Append(ReadOnlySpan<char> text, CaseRule rule, bool dropsAccents, ref Pool<char> output)
    {
        int ascii = 0;
        while (ascii < text.Length && text[ascii] is >= ' ' and <= Folding.LastAscii)
        {
            ascii++;
        }

        if (ascii == text.Length && rule != CaseRule.Turkic)
        {
            AppendAscii(text, rule, ref output);
            return;
        }

        MapToPlainForms(text);
        decomposed.Count = 0;
        Normalization.Decompose(plain.Span, ref decomposed);
        if (rule != CaseRule.Sensitive)
        {
            Folding.FoldCase(rule, first: 0, ref decomposed);
        }

        int offset = 0;
        while (offset < decomposed.Count)
        {
            int codePoint = Characters.CodePointAt(decomposed.Span, offset, out int width);
            if (rule == CaseRule.Sensitive || !FullCases.TryAppend(codePoint, ref output))
            {
                AppendUnits(decomposed.Span.Slice(offset, width), dropsAccents, ref output);
            }

            offset += width;
        }
    }

    private static void AppendAscii(ReadOnlySpan<char> text, CaseRule rule, ref Pool<char> output)
    {
        int caseBit = rule == CaseRule.Ignore ? Folding.AsciiCaseBit : 0;
        foreach (char character in text)
        {
            output.Add(character is >= 'A' and <= 'Z' ? (char)(character | caseBit) : character);
        }
    }

    private static void AppendUnits(ReadOnlySpan<char> units, bool dropsAccents, ref Pool<char> output)
    {
        foreach (char unit in units)
        {
            int stroked = dropsAccents ? Stroked.AsSpan().IndexOf(unit) : -1;
            if (stroked >= 0)
            {
                output.Add(Unstroked[stroked]);
            }
            else if (!dropsAccents || !IsAccent(unit))
            {
                output.Add(unit);
            }
        }
    }

    /// <summary>
    /// The marks that writers leave out. The vowel signs of India and Thailand and the voicing marks of kana are not
    /// among them.
    /// </summary>
    private static bool IsAccent(char character) =>
        character switch
        {
            >= '\u0300' and <= '\u036F' => true, // Latin, Greek and Cyrillic
            >= '\u0591' and <= '\u05C7' => Normalization.CombiningClassOf(character) != 0, // Hebrew points
            (>= '\u064B' and <= '\u065F') or '\u0670' => true, // Arabic vowels and hamza
            '\u0640' => true, // the stroke that stretches an Arabic word
            _ => false,
        };

    private void MapToPlainForms(ReadOnlySpan<char> text)
    {
        plain.Count = 0;
        int offset = 0;
        while (offset < text.Length)
        {
            int codePoint = Characters.CodePointAt(text, offset, out int width);
            if (char.IsWhiteSpace(text[offset]))
            {
                plain.Add(' ');
            }
            else if (codePoint is HiddenSpace or NonJoiner or ByteOrderMark)
            {
                plain.Add(HiddenSpace);
            }
            else if (!PlainForms.TryAppend(codePoint, ref plain))
            {
                AppendUnits(text.Slice(offset, width), dropsAccents: false, ref plain);
            }

            offset += width;
        }
    }
}
