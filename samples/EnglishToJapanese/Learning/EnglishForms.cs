using System.Text.RegularExpressions;

namespace EnglishToJapanese.Learning;

/// <summary>Spells the forms of English words, so that the lexicon also has those that the corpus lacks.</summary>
internal static partial class EnglishForms
{
    private static readonly string[] Unchanging =
    [
        "put",
        "cut",
        "hit",
        "hurt",
        "let",
        "set",
        "shut",
        "cost",
        "read",
        "spread",
        "quit",
        "beat",
        "burst",
        "upset",
        "bet",
        "cast",
        "split",
        "broadcast",
    ];
    private static readonly string[] ParticipleIsBase = ["come", "become", "overcome", "run"];

    public static string[] Regular(string lemma) =>
        [
            WithS(lemma),
            WithEnding(lemma, "ed"),
            WithEnding(lemma, "ing"),
            WithEnding(lemma, "er"),
            WithEnding(lemma, "est"),
        ];

    public static string Plural(string noun, WordNet wordNet) =>
        noun.EndsWith("man", StringComparison.Ordinal) && noun is not ("human" or "german")
            ? noun[..^2] + "en"
            : wordNet.IrregularForms(Pos.Noun, noun).FirstOrDefault(form => form != "brethren") ?? WithS(noun);

    /// <summary>
    /// The forms of a verb, by the names that the grammar gives them. One spelling may be both <c>past</c> and
    /// <c>en</c>.
    /// </summary>
    public static IEnumerable<(string Form, string Text)> OfVerb(string verb, WordNet wordNet)
    {
        var irregular = wordNet
            .IrregularForms(Pos.Verb, verb)
            .Where(form => form != verb && form.All(char.IsAsciiLetter))
            .ToLookup(form =>
                form.EndsWith("ing", StringComparison.Ordinal) ? "ing"
                : form[^1] == 's' ? "s"
                : "past"
            );
        string[] pasts = Unchanging.Contains(verb)
            ? [verb, .. irregular["past"]]
            : [.. irregular["past"].DefaultIfEmpty(WithEnding(verb, "ed"))];
        string[] participles = ParticipleIsBase.Contains(verb)
            ? [verb]
            : [.. pasts.Where(form => Participle().IsMatch(form))];

        // A lone form such as "shown" or "learnt" stands beside the regular one.
        string[] finite =
        [
            .. pasts
                .Except(participles)
                .DefaultIfEmpty(verb.EndsWith('n') || verb.Contains('i') ? pasts[0] : WithEnding(verb, "ed")),
        ];
        return
        [
            ("base", verb),
            ("s", irregular["s"].FirstOrDefault() ?? WithS(verb)),
            ("ing", irregular["ing"].FirstOrDefault() ?? WithEnding(verb, "ing")),
            .. finite.Select(form => ("past", form)),
            .. (participles.Length > 0 ? participles : finite).Select(form => ("en", form)),
        ];
    }

    public static string WithEnding(string word, string ending) =>
        (word, ending) switch
        {
            ([.., 'e' or 'y' or 'o', 'e'], "ing") => word + ending,
            ([.., 'e'], _) => word[..^1] + ending,
            ([.., not ('a' or 'e' or 'o' or 'u'), 'y'], not "ing") => word[..^1] + "i" + ending,
            _ => word + ending,
        };

    private static string WithS(string word) =>
        word switch
        {
            [.., 's' or 'x' or 'z'] or [.., 'c' or 's', 'h'] or [.., 'g' or 'd', 'o'] => word + "es",
            [.., not ('a' or 'e' or 'o' or 'u'), 'y'] => word[..^1] + "ies",
            _ => word + "s",
        };

    [GeneratedRegex("(en|wn|rne?|ain|[gd]one|un[gk]?|um)$")]
    private static partial Regex Participle();
}
