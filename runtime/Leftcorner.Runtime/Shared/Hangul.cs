namespace Leftcorner.Shared;

/// <summary>Korean syllables are numbered by their letters, so they come apart and together by arithmetic.</summary>
internal static class Hangul
{
    private const char FirstSyllable = '\uAC00';
    private const char LastSyllable = '\uD7A3';
    private const char FirstInitial = '\u1100';
    private const char VowelFiller = '\u1160';
    private const char FirstVowel = '\u1161';
    private const char FirstFinal = '\u11A8';
    private const char LastFinal = '\u11FF';
    private const int Initials = 19;
    private const int Vowels = 21;

    /// <summary>A syllable has no final consonant, which is number 0, or one of 27.</summary>
    private const int Endings = 28;

    public static bool IsSyllable(char character) => character is >= FirstSyllable and <= LastSyllable;

    public static bool IsVowelOrFinal(char character) => character is >= VowelFiller and <= LastFinal;

    public static void Decompose(char syllable, ref Pool<char> output)
    {
        int number = syllable - FirstSyllable;
        int initial = number / (Vowels * Endings);
        int vowel = number / Endings % Vowels;
        int ending = number % Endings;
        output.Add((char)(FirstInitial + initial));
        output.Add((char)(FirstVowel + vowel));
        if (ending != 0)
        {
            output.Add((char)(FirstFinal + ending - 1));
        }
    }

    /// <summary>Joins an initial to a vowel, or such a syllable to a final consonant.</summary>
    public static bool TryCompose(char first, char second, out char syllable)
    {
        int initial = first - FirstInitial;
        int vowel = second - FirstVowel;
        if (initial is >= 0 and < Initials && vowel is >= 0 and < Vowels)
        {
            syllable = (char)(FirstSyllable + (((initial * Vowels) + vowel) * Endings));
            return true;
        }

        int ending = second - FirstFinal + 1;
        syllable = (char)(first + ending);
        return IsSyllable(first) && (first - FirstSyllable) % Endings == 0 && ending is > 0 and < Endings;
    }
}
