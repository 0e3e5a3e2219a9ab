using System.Xml;
using System.Xml.Linq;

namespace Leftcorner.Samples.English.Maker;

internal enum Complement
{
    None,
    Clause,
    Gerund,
    Infinitive,

    /// <summary>An infinitive of "be".</summary>
    Being,
    Adjective,
    Noun,
}

/// <summary>One way to use a verb, in VerbNet's thematic roles.</summary>
internal sealed record Pattern(
    string Subject,
    List<string> Objects,
    Complement Complement,
    List<(string[] Markers, string Role)> Phrases
);

/// <summary>
/// A verb in one class. <c>Particle</c> is the second word of a member such as <c>call_for</c>, and <c>Count</c> is how
/// common WordNet finds the sense.
/// </summary>
internal sealed record VerbSense(
    string Verb,
    string? Particle,
    string Class,
    int Count,
    bool NeedsAnimateSubject,
    List<Pattern> Patterns
);

/// <summary>Reads VerbNet's classes. A subclass has the roles and frames of the classes around it too.</summary>
internal static class VerbNet
{
    private static readonly string[] Places =
    [
        "in",
        "on",
        "at",
        "under",
        "over",
        "behind",
        "inside",
        "around",
        "into",
        "onto",
        "upon",
    ];
    private static readonly string[] Ways =
    [
        "to",
        "into",
        "onto",
        "toward",
        "towards",
        "from",
        "out of",
        "off",
        "through",
        "across",
        "along",
        "past",
        "over",
        "around",
        "up",
        "down",
    ];

    public static List<VerbSense> Read(string folder, WordNet wordNet) =>
        [
            .. Directory
                .GetFiles(folder, "*.xml")
                .Order(StringComparer.Ordinal)
                .Select(Load)
                .SelectMany(root => root.Descendants("MEMBER").Select(member => SenseOf(member, root, wordNet)))
                .OfType<VerbSense>(),
        ];

    private static XElement Load(string path)
    {
        using var stream = File.OpenRead(path);
        using var reader = XmlReader.Create(stream, new() { DtdProcessing = DtdProcessing.Ignore });
        return XElement.Load(reader);
    }

    private static string Value(this XElement element, string name) => element.Attribute(name)?.Value ?? "";

    private static VerbSense? SenseOf(XElement member, XElement root, WordNet wordNet)
    {
        string[] words = member.Value("name").ToLowerInvariant().Split('_', ' ', '-');
        var classes = member
            .Parent!.Ancestors()
            .Where(element => element.Name == "VNCLASS" || element.Name == "VNSUBCLASS")
            .ToList();
        var agent = classes
            .Elements("THEMROLES")
            .Elements()
            .FirstOrDefault(role => role.Value("type") == "Agent")
            ?.Descendants("SELRESTR")
            .Select(test => test.Value("Value") + test.Value("type"))
            .ToList();
        List<Pattern> patterns =
        [
            .. classes
                .Elements("FRAMES")
                .Descendants("SYNTAX")
                .Select(syntax => PatternOf(syntax, root.Value("ID").Split('-')[0]))
                .OfType<Pattern>(),
        ];
        return words.Length > 2 || !GrammarText.IsPlain(words[0])
            ? null
            : new(
                words[0],
                words.ElementAtOrDefault(1),
                root.Value("ID"),
                member.Value("wn").Split(' ', StringSplitOptions.RemoveEmptyEntries).Sum(wordNet.Count),
                agent is [_, ..]
                    && agent.TrueForAll(test => test is "+animate" or "+human" or "+organization")
                    && patterns.TrueForAll(pattern => pattern.Subject == "Agent"),
                patterns
            );
    }

    /// <summary>Null for inversions, dummy subjects and middles.</summary>
    private static Pattern? PatternOf(XElement syntax, string family)
    {
        List<XElement> parts = [.. syntax.Elements()];
        if (
            parts is not [{ Name.LocalName: "NP" }, { Name.LocalName: "VERB" }, ..]
            || (
                parts is [_, _, { Name.LocalName: "ADV" }]
                && parts[0].Value("value") is "Patient" or "Experiencer" or "Instrument"
            )
        )
        {
            return null;
        }

        var pattern = new Pattern(parts[0].Value("value"), [], Complement.None, []);
        string[]? markers = null;
        foreach (var part in parts.Skip(2))
        {
            string value = part.Value("value").TrimStart('?');
            switch (part.Name.LocalName)
            {
                case "LEX" when value is "to be" or "be":
                    return pattern with { Complement = Complement.Being };
                case "PREP":
                case "LEX" when value is "at" or "as" or "of" or "like":
                    markers = MarkersOf(part);
                    break;
                case "NP" when markers is not null:
                    pattern.Phrases.Add((markers, value));
                    markers = null;
                    break;
                case "NP":
                    pattern = With(
                        pattern,
                        value,
                        part.Descendants("SYNRESTR").FirstOrDefault(test => test.Value("Value") == "+")?.Value("type")
                            ?? "",
                        family
                    );
                    break;
                case "ADJ":
                    pattern = pattern with { Complement = Complement.Adjective };
                    break;
            }
        }

        return pattern;
    }

    /// <summary>
    /// Adds a phrase that has no preposition. VerbNet calls each an NP, and tells its form by a restriction.
    /// </summary>
    private static Pattern With(Pattern pattern, string role, string form, string family)
    {
        bool isPredicate =
            role is "Result" or "Attribute"
            && (
                pattern.Objects is ["Theme" or "Patient" or "Experiencer" or "Stimulus"]
                || family is "become" or "seem" or "stimulus_subject"
            );
        var complement = form switch
        {
            "to_be" => Complement.Being,
            "oc_bare_inf" or "for_comp" or [.., 't', 'o', '_', 'i', 'n', 'f'] => Complement.Infinitive,
            [.., '_', 'i', 'n', 'g'] => Complement.Gerund,
            "quotation"
            or [.., '_', 'c', 'o', 'm', 'p']
            or [.., '_', 'i', 'n', 'f']
            or [.., 'e', 'x', 't', 'r', 'a', 'c', 't'] => Complement.Clause,
            _ when isPredicate => family is "appoint" or "dub" or "declare" or "consider" or "become" or "seem"
                ? Complement.Noun
                : Complement.Adjective,
            _ => Complement.None,
        };
        bool hasObject =
            complement == Complement.None
                ? form != "adv_loc"
                : pattern.Objects.Count == 0 && form is "to_be" or "np_to_inf" or "oc_bare_inf" or "oc_ing";
        return pattern with
        {
            Objects = hasObject ? [.. pattern.Objects, role] : pattern.Objects,
            Complement = complement == Complement.None ? pattern.Complement : complement,
        };
    }

    private static string[] MarkersOf(XElement preposition) =>
        preposition.Value("value") is { Length: > 0 } listed
            ?
            [
                .. listed
                    .Replace("off of", "off", StringComparison.Ordinal)
                    .Split([' ', '|', '?'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(marker => marker.Replace('_', ' '))
                    .Except(["if", "though"]),
            ]
            :
            [
                .. preposition
                    .Descendants("SELRESTR")
                    .Where(test => test.Value("Value") == "+")
                    .SelectMany(test => test.Value("type") is "loc" or "dest_conf" or "at" ? Places : Ways)
                    .Distinct(),
            ];
}
