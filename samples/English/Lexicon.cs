using System.Globalization;

namespace Leftcorner.Samples.English;

/// <summary>
/// Lemmas and the parts of speech that a word can have, from <c>English.lexicon.tsv</c> and the regular endings.
/// </summary>
internal sealed class Lexicon
{
    private static readonly string[] Parts = ["NOUN", "VERB", "ADJ", "ADV"];

    private static readonly (string Upos, string Xpos, string Ending)[] Inflections =
    [
        ("NOUN", "NN", ""),
        ("NOUN", "NNS", "s"),
        ("VERB", "VB", ""),
        ("VERB", "VBP", ""),
        ("VERB", "VBZ", "s"),
        ("VERB", "VBD", "ed"),
        ("VERB", "VBN", "ed"),
        ("VERB", "VBG", "ing"),
        ("ADJ", "JJ", ""),
        ("ADJ", "JJR", "er"),
        ("ADJ", "JJS", "est"),
        ("ADV", "RB", ""),
    ];

    /// <summary>Verbs whose past is their base, and which WordNet therefore does not list as irregular.</summary>
    private static readonly HashSet<string> Unchanging =
    [
        "beat",
        "bet",
        "bid",
        "broadcast",
        "burst",
        "cast",
        "cost",
        "cut",
        "fit",
        "hit",
        "hurt",
        "let",
        "put",
        "quit",
        "read",
        "rid",
        "set",
        "shed",
        "shut",
        "slit",
        "split",
        "spread",
        "thrust",
        "upset",
    ];

    private readonly Dictionary<string, int[]> counts = [];
    private readonly Dictionary<(string Form, string Xpos), string> listed = [];
    private readonly Dictionary<string, (string Upos, string Xpos, int Count)[]> functionWords = [];

    public Lexicon()
    {
        using var reader = new StreamReader(typeof(Lexicon).Assembly.GetManifestResourceStream("lexicon.tsv")!);
        while (reader.ReadLine()?.Split('\t') is { } row)
        {
            if (row.Length == 3)
            {
                listed[(row[0], row[1])] = row[2];
            }
            else if (row.Length == 4)
            {
                functionWords[row[0]] =
                [
                    .. functionWords.GetValueOrDefault(row[0], []),
                    (row[1], row[2], int.Parse(row[3], CultureInfo.InvariantCulture)),
                ];
            }
            else if (row.Length == 5)
            {
                counts[row[0]] = Array.ConvertAll(row[1..], count => int.Parse(count, CultureInfo.InvariantCulture));
            }
        }
    }

    /// <summary>The lemma of a tagged word. For an unknown word it is a guess from the ending.</summary>
    public string LemmaOf(Token word)
    {
        string form = Fold(word.Text),
            xpos = word.Tags.ElementAtOrDefault(1) ?? "";
        var inflection = Array.Find(Inflections, known => known.Xpos == xpos);
        return listed.GetValueOrDefault((form, xpos))
            ?? (
                inflection.Upos is null
                    ? form
                    : Known(form, inflection) ?? Stems(form, inflection.Ending).FirstOrDefault() ?? form
            );
    }

    /// <summary>
    /// The tags that a word can have, each with how common it or its lemma is in that part of speech. An unknown word
    /// has none.
    /// </summary>
    public IEnumerable<(string Upos, string Xpos, int Count)> TagsOf(string text) =>
        Inflections
            .Select(inflection =>
                (inflection.Upos, inflection.Xpos, Count: Count(Known(Fold(text), inflection), inflection.Upos))
            )
            .Where(tag => tag.Count > 0)
            .Concat(functionWords.GetValueOrDefault(Fold(text), []));

    private static string Fold(string text) => text.ToLowerInvariant().Replace('’', '\'');

    /// <summary>What a form may be without an ending, likeliest first.</summary>
    private static string[] Stems(string form, string ending)
    {
        static bool IsVowel(char letter) => "aeiou".Contains(letter);

        return ending == "" ? [form]
            : form.Length < ending.Length + 2 || !form.EndsWith(ending, StringComparison.Ordinal) ? []
            : (ending, form[..^ending.Length]) switch
            {
                ("s", [.. var root, 'i', 'e'] stem) => [root + "y", stem],
                ("s", ([.., 's' or 'x' or 'z' or 'o', 'e'] or [.., 'c' or 's', 'h', 'e']) and var stem) => stem
                    is [.., 's', 's', 'e']
                        or [.., 'h' or 'x', 'e']
                    ? [stem[..^1], stem]
                    : [stem, stem[..^1]],
                ("s", [.., 's']) => [],
                ("s", var stem) => [stem],
                (not "ing", [.. var root, 'i'] stem) => [root + "y", stem + "e", stem],
                (_, [.., var one, var other] stem) when one == other && !IsVowel(one) => "lsfz".Contains(one)
                    ? [stem, stem[..^1]]
                    : [stem[..^1], stem, stem + "e"],
                (_, [.., var before, var vowel, var last] stem)
                    when !IsVowel(before) && IsVowel(vowel) && !IsVowel(last) && !"wxy".Contains(last) =>
                [
                    stem + "e",
                    stem,
                ],
                (_, var stem) => ending == "ed" && stem is [.., 'e'] or [.., 't', 'h'] or [_, _]
                    ? [stem + "e", stem]
                    : [stem, stem + "e"],
            };
    }

    private int Count(string? lemma, string upos) =>
        lemma is not null && counts.TryGetValue(lemma, out int[]? known) ? known[Array.IndexOf(Parts, upos)] : 0;

    /// <summary>
    /// A listed form of a base, such as "of" for "have", is a slip, and no reason to give a word that tag.
    /// </summary>
    private string? Known(string form, (string Upos, string Xpos, string Ending) inflection) =>
        (inflection.Ending == "" ? null : listed.GetValueOrDefault((form, inflection.Xpos)))
        ?? (
            inflection.Ending == "ed" && Unchanging.Contains(form)
                ? form
                : Array.Find(Stems(form, inflection.Ending), stem => Count(stem, inflection.Upos) > 0)
        );
}
