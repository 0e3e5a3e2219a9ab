using System.Globalization;

namespace EnglishToJapanese.Learning;

/// <summary>WordNet's parts of speech, named as its files are.</summary>
internal enum Pos
{
    Noun,
    Verb,
    Adj,
    Adv,
}

/// <summary>English lemmas, irregular forms and classes of nouns, from WordNet's database files.</summary>
internal sealed class WordNet
{
    // Each class is named after a noun, and is that sense of it.
    private static readonly (string Noun, int Sense)[] ClassSenses =
    [
        ("person", 1),
        ("relative", 1),
        ("animal", 1),
        ("plant", 2),
        ("body_part", 1),
        ("food", 1),
        ("food", 2),
        ("beverage", 1),
        ("meal", 1),
        ("drug", 1),
        ("illness", 1),
        ("vehicle", 1),
        ("clothing", 1),
        ("footwear", 2),
        ("headdress", 1),
        ("furniture", 1),
        ("musical_instrument", 1),
        ("machine", 1),
        ("device", 1),
        ("container", 1),
        ("building", 1),
        ("room", 1),
        ("way", 6),
        ("location", 1),
        ("body_of_water", 1),
        ("organization", 1),
        ("gathering", 1),
        ("publication", 1),
        ("document", 1),
        ("language", 1),
        ("sport", 1),
        ("game", 1),
        ("discipline", 1),
        ("feeling", 1),
        ("time_period", 1),
        ("time_unit", 1),
        ("unit_of_measurement", 1),
        ("weather", 1),
        ("possession", 2),
    ];

    private static readonly (string Ending, string Base)[][] Endings =
    [
        [("s", ""), ("es", ""), ("ies", "y"), ("men", "man")],
        [("s", ""), ("es", ""), ("ies", "y"), ("ed", "e"), ("ed", ""), ("ing", "e"), ("ing", "")],
        [("er", "e"), ("er", ""), ("est", "e"), ("est", "")],
        [],
    ];

    private readonly Dictionary<(Pos, string), string[]> senses = [];
    private readonly Dictionary<(Pos, string), string> irregulars = [];
    private readonly Dictionary<(Pos, string), int> frequencies = [];
    private readonly Dictionary<string, string[]> hypernyms = [];
    private readonly Dictionary<string, string> classes;
    private readonly ILookup<(Pos, string), string> irregularForms;

    public WordNet(string folder)
    {
        foreach (var pos in Enum.GetValues<Pos>())
        {
            string name = pos.ToString().ToLowerInvariant();
            foreach (string[] fields in Rows($"index.{name}"))
            {
                senses[(pos, fields[0])] = fields[^Number(fields[2])..];
            }

            foreach (string[] fields in Rows($"{name}.exc"))
            {
                irregulars[(pos, fields[0])] = fields[1];
            }
        }

        foreach (string[] fields in Rows("cntlist.rev"))
        {
            string[] sense = fields[0].Split('%');
            var key = (sense[1][0] == '5' ? Pos.Adj : (Pos)(sense[1][0] - '1'), sense[0]);
            frequencies[key] = frequencies.GetValueOrDefault(key) + Number(fields[2]);
        }

        foreach (string[] fields in Rows("data.noun"))
        {
            hypernyms[fields[0]] =
            [
                .. fields.Index().Where(field => field.Item is "@" or "@i").Select(field => fields[field.Index + 1]),
            ];
        }

        classes = ClassSenses.ToDictionary(c => senses[(Pos.Noun, c.Noun)][c.Sense - 1], c => c.Noun);
        irregularForms = irregulars.ToLookup(form => (form.Key.Item1, form.Value), form => form.Key.Item2);

        IEnumerable<string[]> Rows(string file) =>
            File.ReadLines(Path.Combine(folder, file))
                .Where(line => line[0] != ' ')
                .Select(line => line.Split('|')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries));
        static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <summary>The lemmas that WordNet's sense-tagged texts have at least so many times.</summary>
    public IEnumerable<(Pos Pos, string Lemma)> Common(int times) =>
        frequencies
            .Where(word => word.Value >= times && word.Key.Item2.All(char.IsAsciiLetter))
            .Select(word => word.Key);

    public int Frequency(Pos pos, string lemma) => frequencies.GetValueOrDefault((pos, lemma));

    public bool Has(Pos pos, string lemma) => senses.ContainsKey((pos, lemma));

    public IEnumerable<string> IrregularForms(Pos pos, string lemma) => irregularForms[(pos, lemma)];

    /// <summary>
    /// The lemma of a word, or null if WordNet has none. The tag settles words such as "found", which are both a lemma
    /// and a form.
    /// </summary>
    public string? Lemma(Pos pos, string word, bool inflected)
    {
        string? stripped = irregulars.GetValueOrDefault((pos, word))
            ?? Endings[(int)pos]
                .Where(e => word.Length > e.Ending.Length + 1 && word.EndsWith(e.Ending, StringComparison.Ordinal))
                .Select(e => word[..^e.Ending.Length] + e.Base)
                .Where(lemma => Has(pos, lemma))
                .MaxBy(lemma => Frequency(pos, lemma) + (EnglishForms.Regular(lemma).Contains(word) ? 100_000 : 0));
        return Has(pos, word) && (!inflected || stripped is null) ? word : stripped;
    }

    /// <summary>The nearest class above a noun's first sense, or null.</summary>
    public string? ClassOf(string noun)
    {
        for (
            string[] level = senses.GetValueOrDefault((Pos.Noun, noun), []).Take(1).ToArray();
            level.Length > 0;
            level = [.. level.SelectMany(sense => hypernyms[sense])]
        )
        {
            if (level.FirstOrDefault(classes.ContainsKey) is { } sense)
            {
                return classes[sense];
            }
        }

        return null;
    }
}
