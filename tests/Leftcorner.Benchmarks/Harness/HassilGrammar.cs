using System.Text.Json.Nodes;
using static Leftcorner.Benchmarks.Harness.HassilTemplate;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>
/// Makes a large command grammar of Home Assistant's templates, to time with. Pieces of words are multiplied out, and
/// each distinct choice is a category. It is no faithful reader: it drops slots, ranges and context, and parts a list's
/// entry from its ending.
/// </summary>
/// <param name="intents">The document of one language.</param>
/// <param name="wildcard">The open word that stands for a wildcard.</param>
internal sealed class HassilGrammar(JsonNode intents, string wildcard)
{
    private const int MostSpellings = 300;

    private readonly Dictionary<string, string> categories = [];
    private readonly SortedSet<string> lists = [];

    /// <summary>The statements of the grammar.</summary>
    public string[] Write()
    {
        var sentences = intents["intents"]!
            .AsObject()
            .SelectMany(intent => intent.Value!["data"]!.AsArray())
            .Select(block => new Choice([.. block!["sentences"]!.AsArray().Select(text => Read((string)text!))]));
        string start = Convert(new Choice([.. sentences])).Daughter!;
        return
        [
            $"start {start}.",
            $"ignore {string.Join(", ", intents["skip_words"]!.AsArray().Select(word => $"\"{word}\""))}.",
            .. lists.Select(list => $"list ${list}."),
            .. categories.Select(category => string.Format(null, category.Key, category.Value)),
        ];
    }

    private static Part Words(string text) => new(text.Trim() is "" ? null : $"\"{text.Trim()}\"", text.Trim() is "");

    /// <summary>What a name stands for. Numbers, free text and the house's names have no template.</summary>
    private HassilTemplate? Definition(Name name)
    {
        if (!name.IsList)
        {
            return Read((string)intents["expansion_rules"]![name.Text]!);
        }

        return intents["lists"]![name.Text]?["values"] is JsonArray values
            ? new Choice([.. values.Select(value => Read((string)(value is JsonObject ? value["in"] : value)!))])
            : null;
    }

    private Part Convert(HassilTemplate template) =>
        template switch
        {
            Letters letters => Words(letters.Text),
            Name name => Definition(name) is { } definition ? Convert(definition) : OpenWord(name.Text),
            Choice choice => Either([.. choice.Members.Select(Convert)]),
            AnyOrder parts => Together([.. parts.Members.Select(Convert).Select(AsOne)], isOrdered: false),
            _ => Together([.. Glued(((Sequence)template).Parts)], isOrdered: true),
        };

    private Part OpenWord(string list)
    {
        if (intents["lists"]![list] is { } known)
        {
            return new(known["range"] is null ? wildcard : "$number", IsOptional: false);
        }

        lists.Add(list);
        return new("$" + list, IsOptional: false);
    }

    /// <summary>Multiplies out each run of parts that may be written with no space between them.</summary>
    private IEnumerable<Part> Glued(HassilTemplate[] parts)
    {
        var words = parts.SelectMany(part =>
            part is Letters letters
                ? letters
                    .Text.Replace(" ", "| |", StringComparison.Ordinal)
                    .Split('|')
                    .Select(text => new Letters(text))
                : (IEnumerable<HassilTemplate>)[part]
        );
        List<HassilTemplate> run = [];
        foreach (var part in words.Where(part => part is not Letters { Text: "" }).Append(new Letters(" ")))
        {
            if (run.Count > 0 && !Touch(new Sequence([.. run]), part))
            {
                var spellings = run.Count > 1 ? Spellings(new Sequence([.. run])) : null;
                yield return spellings is null ? Convert(run[0]) : Either([.. spellings.Select(Words)]);
                run.Clear();
            }

            run.Add(part);
        }
    }

    private bool Touch(HassilTemplate left, HassilTemplate right) =>
        Spellings(new Sequence([left, right])) is not null
        && Spellings(left)!.Any(text => text is [.., not ' '])
        && Spellings(right)!.Any(text => text is [not ' ', ..]);

    /// <summary>All texts that fit a template, or null if they are too many.</summary>
    private string[]? Spellings(HassilTemplate? template)
    {
        switch (template)
        {
            case Letters letters:
                return [letters.Text];
            case Name name:
                return Spellings(Definition(name));
            case Choice choice:
                var members = Array.ConvertAll(choice.Members, Spellings);
                return members.Contains(null) ? null : [.. members.SelectMany(texts => texts!)];
            case Sequence sequence:
                return sequence.Parts.Select(Spellings).Aggregate((string[]?)[""], Product);
            default:
                return null;
        }

        static string[]? Product(string[]? firsts, string[]? lasts) =>
            firsts?.Length * lasts?.Length <= MostSpellings
                ? [.. firsts!.SelectMany(first => lasts!.Select(last => first + last))]
                : null;
    }

    /// <summary>A row of daughters stays together in an ID rule only as a category.</summary>
    private Part AsOne(Part part) =>
        part.Daughter?.Contains(", ", StringComparison.Ordinal) == true
            ? part with
            {
                Daughter = Category("+", [part.Daughter]),
            }
            : part;

    private Part Either(Part[] members)
    {
        string[] daughters = [.. members.Select(member => member.Daughter).OfType<string>().Distinct()];
        string? daughter = daughters.Length > 1 ? Category("+", daughters) : daughters.FirstOrDefault();
        return new(daughter, members.Any(member => member.IsOptional));
    }

    /// <summary>No category may be empty, so one of optional parts has a rule for each that can be the first.</summary>
    private Part Together(Part[] all, bool isOrdered)
    {
        Part[] parts = [.. all.Where(part => part.Daughter is not null)];
        if (parts.Length < 2)
        {
            return parts.FirstOrDefault(Words(""));
        }

        bool isOptional = parts.All(part => part.IsOptional);
        var rules = isOptional
            ? parts.Select((part, i) => string.Join(", ", [part with { IsOptional = false }, .. parts[(i + 1)..]]))
            : [string.Join(", ", parts.AsEnumerable())];
        return new(isOrdered && !isOptional ? rules.Single() : Category(isOrdered ? "+" : "", rules), isOptional);
    }

    private string Category(string order, IEnumerable<string> rules)
    {
        string statement = $"{order}{{0}} --> {string.Join(" | ", rules)}.";
        categories.TryAdd(statement, $"c{categories.Count}");
        return categories[statement];
    }

    /// <summary>What a rule writes for a template. It has no daughter if the template is blank.</summary>
    private sealed record Part(string? Daughter, bool IsOptional)
    {
        public override string ToString() => IsOptional ? $"({Daughter})" : Daughter!;
    }
}
