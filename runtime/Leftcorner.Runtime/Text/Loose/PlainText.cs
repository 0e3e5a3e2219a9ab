using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Plain text is runs of ASCII letters and runs of digits, with spaces between them and no two numbers in a row. Most
/// rejected commands are plain. Loose matching finds nothing new in them, and knowing so saves a second scan.
/// </summary>
internal static class PlainText
{
    private enum Run
    {
        None,
        Letters,
        Digits,
    }

    /// <summary>Whether a text that has no ignored words is sure to have the same lattice at every level.</summary>
    public static bool HasOneReading(string text, GrammarTables grammar, IOpenWords code)
    {
        bool takesLiberties =
            grammar.Has(GrammarTraits.LoosePunctuation | GrammarTraits.JoinsWords)
            || grammar.Settings.Case == CaseRule.Turkic;
        if (takesLiberties || !IsPlain(text) || SpellingIndex.Of(grammar).LooselySpelt.MayBeIn(text))
        {
            return false;
        }

        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            var kind = grammar.OpenWord(symbol).Kind;
            if (kind == OpenWordKind.Token)
            {
                return false;
            }

            foreach (var list in kind == OpenWordKind.List ? code.ListsOf(symbol - grammar.FirstOpenWord) : [])
            {
                if (list.Spellings.LooselySpelt.MayBeIn(text))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Whether plain text could be another spelling of a phrase, as "wake up" is of "wake-up".</summary>
    public static bool MaySpellLoosely(string looseKey, string exactKey)
    {
        bool hasLetters = false;
        foreach (char character in looseKey)
        {
            // No other character comes and goes, so the text would have to have it.
            if (RunOf(character) == Run.None && character is not (' ' or '-' or '.' or LooseFolding.HiddenSpace))
            {
                return false;
            }

            hasLetters |= RunOf(character) != Run.None;
        }

        return hasLetters && (looseKey != exactKey || !IsPlain(looseKey));
    }

    private static bool IsPlain(string text)
    {
        var latest = Run.None;
        bool followsSpace = true;
        foreach (char character in text)
        {
            if (character == ' ')
            {
                followsSpace = true;
                continue;
            }

            var run = RunOf(character);
            bool isSecondNumber = followsSpace && run == Run.Digits && latest == Run.Digits;
            if (run == Run.None || isSecondNumber || (!followsSpace && run != latest))
            {
                return false;
            }

            latest = run;
            followsSpace = false;
        }

        return true;
    }

    private static Run RunOf(char character) =>
        character switch
        {
            (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') => Run.Letters,
            >= '0' and <= '9' => Run.Digits,
            _ => Run.None,
        };
}
