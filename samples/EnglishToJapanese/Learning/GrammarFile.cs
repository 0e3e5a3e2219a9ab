using System.Globalization;

namespace EnglishToJapanese.Learning;

/// <summary>A learned grammar file, as titled sections of sorted statements.</summary>
internal sealed class GrammarFile(string name, string description)
{
    private readonly Dictionary<string, HashSet<string>> sections = [];

    public string Name => $"EnglishToJapanese.learned.{name}.tg";

    public int Count => sections.Values.Sum(section => section.Count);

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    /// <summary>A word after <c>@</c> or <c>~</c>, which needs quotes only if it is not a name.</summary>
    public static string Word(string text) =>
        text.Length > 0 && text.All(char.IsLetter) && text != "cost" ? text : Quote(text);

    /// <summary>The cost of a choice that is made so many times out of so many, as −log p.</summary>
    public static double Cost(double times, double outOf) => Math.Max(0, Math.Log(outOf / times));

    public void Add(string section, string statement, double cost = 0) =>
        sections
            .At(section)
            .Add(
                statement
                    + (
                        Math.Round(cost, 1) > 0
                            ? string.Create(CultureInfo.InvariantCulture, $" cost {cost:0.#}.")
                            : "."
                    )
            );

    public void Write(string folder) =>
        File.WriteAllText(
            Path.Combine(folder, Name),
            string.Join(
                '\n',
                [
                    $"% {description}",
                    "% Written by `--learn`, from the Tanaka Corpus, EDICT and WordNet. Do not edit. CC BY-SA 4.0: see README.md for the credits.",
                    .. sections
                        .OrderBy(section => section.Key, StringComparer.Ordinal)
                        .SelectMany(section =>
                            section.Value.OrderBy(SortKey, StringComparer.Ordinal).Prepend($"\n% {section.Key}")
                        ),
                    "",
                ]
            )
        );

    /// <summary>Sorting from the first lemma on keeps the forms and uses of a word together.</summary>
    private static string SortKey(string statement) =>
        statement[(statement.IndexOf(statement.Contains('@') ? '@' : '"') + 1)..].TrimStart('"') + statement;
}
