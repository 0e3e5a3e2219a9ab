using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>A character's Unicode category and, for a letter, roughly its script.</summary>
internal readonly record struct CharacterKind(UnicodeCategory Category, uint Script)
{
    private const uint LatinOrNone = 0;
    private const uint Hiragana = 1;
    private const uint Katakana = 2;
    private const uint Han = 3;
    private const uint Hangul = 4;

    /// <summary>Any other script is known by its block of this many code points.</summary>
    private const uint BlockSize = 128;

    /// <summary>More than the number of Unicode categories.</summary>
    private const uint CategoryRange = 32;

    /// <summary>The kind as one number, for features.</summary>
    public uint Code => (uint)Category + (CategoryRange * Script);

    public static CharacterKind Of(char character) => new(char.GetUnicodeCategory(character), ScriptOf(character));

    private static uint ScriptOf(char character)
    {
        if (!char.IsLetter(character))
        {
            return LatinOrNone;
        }

        return character switch
        {
            < '\u0370' or (>= 'Ａ' and <= 'ｚ') => LatinOrNone,
            >= '\u3040' and < '\u30A0' => Hiragana,
            >= '\u30A0' and < '\u3100' => Katakana,
            >= '\u3400' and < '\uAC00' => Han,
            >= '\uAC00' and < '\uD800' => Hangul,
            _ => character / BlockSize,
        };
    }
}
