using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Says when typed text is another way to write a listed word or phrase. Both are loosely folded, and read as letters
/// with gaps between them. A gap is a run of spaces and of the marks that may come and go: hyphens and stops, and under
/// <c>loose punctuation</c> the rest. The letters must be the same, and the gaps must agree.
/// </summary>
/// <remarks>
/// "Wake-up" agrees with "wake up" and "wakeup", and "TV 2" with "tv2". But "living room" does not agree with
/// "livingroom", since nothing marks a place to part those letters, and "level 1.5" does not agree with "level 15".
/// </remarks>
internal readonly struct LooseSpelling(GrammarTables grammar)
{
    private const char NoLetter = '\0';

    private readonly CaseRule rule = grammar.Settings.Case;
    private readonly bool dropsAccents = grammar.Has(GrammarTraits.LooseAccents);
    private readonly bool dropsPunctuation = grammar.Has(GrammarTraits.LoosePunctuation);

    /// <summary>The FNV-1a hash of some letters, given that of all but the last.</summary>
    public static uint Extend(uint hash, char letter) => (hash ^ letter) * TextPieces.FnvPrime;

    /// <summary>
    /// Whether words may part before a letter of a key though no space is there: beside a symbol or an unspaced letter,
    /// or between a digit and a letter.
    /// </summary>
    public static bool MayPartBefore(string key, int index)
    {
        var kind = Characters.KindAt(key, index, out _);
        if (index == 0 || kind == CharacterKind.Mark || char.IsLowSurrogate(key[index]))
        {
            return false;
        }

        int before = index - 1;
        while (before > 0 && (char.IsLowSurrogate(key[before]) || IsSpace(key[before]) || IsMark(key, before)))
        {
            before--;
        }

        return kind != CharacterKind.Letter
            || Characters.KindAt(key, before, out _) != CharacterKind.Letter
            || IsDigit(key[before]) != IsDigit(key[index]);
    }

    public bool IsGap(char character) =>
        character is ' ' or '-' or '.' or LooseFolding.HiddenSpace
        || (dropsPunctuation && !char.IsLetterOrDigit(character) && Punctuation.IsLoose(character));

    public void Fold(ReadOnlySpan<char> text, LooseFolding folding, ref Pool<char> output) =>
        folding.Append(text, rule, dropsAccents, ref output);

    /// <summary>Whether typed text may stand for a key.</summary>
    /// <param name="key">A listed word or phrase.</param>
    /// <param name="typed">The text.</param>
    /// <param name="followsJoin">Whether a hyphen may come first, as it does in "TV-ssä".</param>
    public bool Agree(string key, ReadOnlySpan<char> typed, bool followsJoin)
    {
        int inKey = 0;
        int inTyped = 0;
        char previous = NoLetter;
        bool hasInnerStop = false;
        while (true)
        {
            var listedGap = TakeGap(key.AsSpan(), ref inKey);
            var typedGap = TakeGap(typed, ref inTyped);
            if (inKey == key.Length || inTyped == typed.Length)
            {
                bool bothEnd = inKey == key.Length && inTyped == typed.Length;
                bool endsAbbreviation = hasInnerStop && listedGap.IsEmpty && typedGap is ['.'];
                bool hasLetters = previous != NoLetter;
                return bothEnd && (endsAbbreviation || EdgesAgree(listedGap, typedGap, mayDrop: hasLetters));
            }

            char next = key[inKey];
            bool gapsAgree =
                previous == NoLetter
                    ? EdgesAgree(listedGap, typedGap, mayDrop: !IsDigit(next))
                        || (followsJoin && listedGap.IsEmpty && typedGap is ['-'])
                    : GapsAgree(listedGap, typedGap, new(key, inKey, previous));
            if (!gapsAgree || next != typed[inTyped])
            {
                return false;
            }

            hasInnerStop |= previous != NoLetter && typedGap is ['.'];
            previous = next;
            inKey++;
            inTyped++;
        }
    }

    /// <summary>Where a key goes on after the letters of some typed text, or none if it does not begin so.</summary>
    public int RestAfter(ReadOnlySpan<char> typed, ReadOnlySpan<char> key)
    {
        int inKey = 0;
        foreach (char letter in typed)
        {
            if (IsGap(letter))
            {
                continue;
            }

            TakeGap(key, ref inKey);
            if (inKey == key.Length || key[inKey] != letter)
            {
                return TableFormat.None;
            }

            inKey++;
        }

        return inKey;
    }

    private static bool IsDigit(char character) => character is >= '0' and <= '9';

    private static bool IsMark(string key, int index) => Characters.KindAt(key, index, out _) == CharacterKind.Mark;

    private static bool IsSpace(char character) => character is ' ' or LooseFolding.HiddenSpace;

    private static bool GapsAgree(ReadOnlySpan<char> listed, ReadOnlySpan<char> typed, in Place place)
    {
        if (listed.SequenceEqual(typed))
        {
            return true;
        }

        if (typed is [LooseFolding.HiddenSpace])
        {
            return GapsAgree(listed, [], place) || GapsAgree(listed, " ".AsSpan(), place);
        }

        if (listed is [LooseFolding.HiddenSpace])
        {
            return GapsAgree([], typed, place) || GapsAgree(" ".AsSpan(), typed, place);
        }

        if (HasMarks(listed) && HaveSameMarks(listed, typed))
        {
            return true;
        }

        // A sign or a decimal point is part of a number, and so is the lack of a gap between two digits.
        if (IsDigit(place.Next) && (BeginsNumber(listed, place) || BeginsNumber(typed, place)))
        {
            return false;
        }

        if (IsDigit(place.Next) && IsDigit(place.Previous))
        {
            return PartsNumbers(listed) && PartsNumbers(typed);
        }

        bool onlySpaceDiffers = listed.IsEmpty ? typed.IndexOf(' ') >= 0 : typed.IsEmpty && !HasMarks(listed);
        return !onlySpaceDiffers || MayPartBefore(place.Key, place.Index);
    }

    private static bool BeginsNumber(ReadOnlySpan<char> gap, in Place place) =>
        gap is [.., '-' or '.'] && (gap.IndexOf(' ') >= 0 || char.IsSymbol(place.Previous));

    private static bool PartsNumbers(ReadOnlySpan<char> gap) => gap is ['-'] || gap.IndexOf(' ') >= 0;

    private static bool HasMarks(ReadOnlySpan<char> gap) => !HaveSameMarks(gap, []);

    private static bool HaveSameMarks(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        while (true)
        {
            first = AfterSpaces(first);
            second = AfterSpaces(second);
            if (first.IsEmpty || second.IsEmpty || first[0] != second[0])
            {
                return first.IsEmpty && second.IsEmpty;
            }

            first = first.Slice(1);
            second = second.Slice(1);
        }
    }

    private static ReadOnlySpan<char> AfterSpaces(ReadOnlySpan<char> gap)
    {
        while (!gap.IsEmpty && IsSpace(gap[0]))
        {
            gap = gap.Slice(1);
        }

        return gap;
    }

    /// <summary>The stop of "Mr." may go. The hyphen of "-v" or "A-" is part of the name.</summary>
    private static bool EdgesAgree(ReadOnlySpan<char> listed, ReadOnlySpan<char> typed, bool mayDrop) =>
        HaveSameMarks(listed, typed) || (mayDrop && !HasMarks(typed) && listed.IndexOf('-') < 0);

    private ReadOnlySpan<char> TakeGap(ReadOnlySpan<char> text, scoped ref int offset)
    {
        int start = offset;
        while (offset < text.Length && IsGap(text[offset]))
        {
            offset++;
        }

        return text.Slice(start, offset - start);
    }

    /// <summary>A place between two letters of a key.</summary>
    private readonly struct Place(string key, int index, char previous)
    {
        public readonly string Key = key;
        public readonly int Index = index;
        public readonly char Previous = previous;

        public char Next => Key[Index];
    }
}
