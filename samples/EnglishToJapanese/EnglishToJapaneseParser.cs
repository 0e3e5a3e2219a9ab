using EnglishToJapanese.Inflection;
using Leftcorner;

namespace EnglishToJapanese;

// The methods that the grammar's targets call. In a fragment a value may be unbound, and the word then stays as it is.
public partial class EnglishToJapaneseParser
{
    private partial string Inflect(string word, Term i) => Conjugator.Inflect(word, i);

    /// <summary>People are somewhere with いる, and things with ある.</summary>
    private partial string Locate(string word, Term i, Term s) =>
        Conjugator.Inflect(s.Value is "it" or "other" or "there" ? word : "いる", i);

    private partial string Case(string word, Term c) => c.Value as string ?? word;

    private partial string Mark(string word, Term m) => m.Value is "ga" or "under" ? "が" : word;

    private partial string Subject(string word, Term m, Term argument2) =>
        m.Value is "tacit" || word.Length == 0 || (m.Value is "under" && m.Arguments[0].Equals(argument2))
            ? ""
            : word + Mark("は", m);

    /// <summary>A word that gives way to another under negation, as とても does to あまり.</summary>
    private partial string Affirm(string word, Term argument1, Term f) =>
        Conjugator.IsNegative(f) ? (string)argument1.Value! : word;

    /// <summary>"Anything" is 何かを, but 何も under negation.</summary>
    private partial string Quantify(string word, Term f, Term c) =>
        Conjugator.IsNegative(f)
            ? word + (c.Value is "を" or "が" ? "" : Case("", c)) + "も"
            : word + "か" + Case("を", c);

    /// <summary>Japanese does not say that what the subject has is the subject's.</summary>
    private partial string Owner(string word, Term argument1, Term s) =>
        argument1.Equals(s) || (s.Value is "someone" && argument1.Value is "he" or "she") ? "" : word;

    /// <summary>"The" is worth a word where it points back to a topic.</summary>
    private partial string Definite(string word, Term s) => s.Value is "subject" ? word : "";

    private partial string Postposition(string word, Term u, Term s) =>
        (u.Value is "adverbial" && s.Value is "there" ? "place" : u.Value, word) switch
        {
            ("place", [.. var noun, 'で']) when word is not [.., 'ま', 'で'] => noun + "に",
            ("adnominal", "に" or "で" or "を") => "の",
            ("adnominal", "のように") => "のような",
            ("adnominal", [.. var noun, 'に' or 'で']) when word is not [.., 'ま', 'で'] => noun + "の",
            ("adnominal", not "") => word + "の",
            _ => word,
        };
}
