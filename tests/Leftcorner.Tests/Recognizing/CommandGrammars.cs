namespace Leftcorner.Tests.Recognizing;

/// <summary>
/// Random grammars with what applications use: values, goals, open words, ignored words, word tests, joins and
/// coordination, and either builders or targets. They have more words than rules, so many sentences have one analysis.
/// </summary>
internal sealed class CommandGrammars(int seed, bool translates)
{
    public static readonly string[] Words = ["a", "b", "c", "d", "e", "f", "g h", "and", "um", ",", "7", "12", "lamp"];

    /// <summary>What the builders call. It notes the order in which they run.</summary>
    public const string Support = """
        static class Probe
        {
            static readonly List<string> Built = [];

            public static string Make(string rule, params object?[] parts)
            {
                string text = $"{rule}[{string.Join("|", parts.Select(Show))}]";
                Built.Add(text);
                return text;
            }

            static string Show(object? part) =>
                part is System.Collections.IEnumerable many and not string
                    ? string.Join("+", many.Cast<object?>().Select(Show))
                    : part is Term { Kind: TermKind.Unbound } ? "_" : part?.ToString() ?? "none";

            public static string Run()
            {
                string all = string.Join(" ", Built);
                Built.Clear();
                return all;
            }
        }
        """;

    private static readonly string[] Categories = ["s", "p", "q", "r"];

    private readonly Random random = new(seed);
    private int rules;

    public static string GoalsOf(string parser) =>
        $$"""partial class {{parser}} { private partial bool IsKnown(Term a) => a.ToString() != "w"; }""";

    public string Next()
    {
        rules = 0;
        List<string> lines =
        [
            "start s(_). ignore \"um\", \",\". list $thing.",
            translates ? "" : "type s, p: string. type q: (string Text, int Length). type r: int.",
            Rule("s", "+", ["\"z\"", "$thing", "{IsKnown(u)}"]),
        ];
        foreach (string mother in Categories)
        {
            lines.Add(Rule(mother, "+", [$"x:{Word()}"]));
            lines.AddRange(Enumerable.Range(0, random.Next(1, 4)).Select(_ => RandomRule(mother)));
        }

        lines.Add(Sometimes(6, Rule("r", "+", ["[]"])));
        lines.Add(Sometimes(4, "p(u) << q(v)."));
        lines.Add(
            Sometimes(4, $"coordinate p(A) with \"and\"{(translates ? "" : " => { Probe.Make(\"and\", conj) }")}.")
        );
        lines.Add(Sometimes(5, translates ? "" : "+p(A) --> \"d\", s(A)."));
        return string.Join("\n", lines);
    }

    private string Pick(params string[] texts) => texts[random.Next(texts.Length)];

    private string Sometimes(int oneIn, string text) => random.Next(oneIn) == 0 ? text : "";

    private string Word() => $"\"{Words[random.Next(7)]}\"";

    private string Value() => Pick("A", "A", "B", "u", "v", "_", "t(A, u)");

    private string RandomRule(string mother)
    {
        string[] labels = ["x", "y", "z"];
        List<string> parts = [.. labels.Take(random.Next(1, 4)).Select(Daughter)];
        parts.Insert(random.Next(parts.Count + 1), Word());
        string order = Pick("", "+", "+");
        if (order == "+" && random.Next(8) == 0)
        {
            parts.Add($"{Word()} & {Word()}");
        }

        string[] conditions = ["member(A, [u, v, w]), IsKnown(A)", "A \\= u", "member(B, [u, t(A, _)])", "B = v"];
        if (random.Next(3) == 0)
        {
            parts.Insert(random.Next(parts.Count + 1), $"{{{Pick(conditions)}}}");
        }

        return Rule(mother, order, parts);
    }

    private string Daughter(string label)
    {
        string test = Sometimes(10, "@" + Pick("a", "b", "c"));
        string symbol = random.Next(10) switch
        {
            0 => Pick("$integer", "$number", "$thing", "$thing(B)", "$word", "$text"),
            1 => "$integer(N), {N > 9}",
            2 => Word(),
            _ => $"{Pick("s", "p", "p", "q", "q", "r", "r")}({Value()}){test}",
        };
        return random.Next(8) switch
        {
            0 or 1 => $"({label}:{symbol})",
            2 when !symbol.Contains('{') => $"{label}:{symbol}*",
            _ => $"{label}:{symbol}",
        };
    }

    private string Rule(string mother, string order, List<string> parts)
    {
        rules++;
        string body = string.Join(", ", parts);
        string head = $"{order}{mother}({Value()}) --> {body}{Sometimes(5, " cost 1")}";
        List<string> names = [.. "xyz".Where(label => body.Contains($"{label}:")).Select(label => $"{label}")];
        if (translates)
        {
            return $"{head} => {string.Join(" ", names.AsEnumerable().Reverse().Append($"\"t{rules}\""))}.";
        }

        names.AddRange(body.Contains("(A") ? ["A"] : []);
        names.AddRange(random.Next(12) == 0 ? ["phrase"] : []);
        string made = $"Probe.Make(\"r{rules}\", new object?[] {{ {string.Join(", ", names)} }})";
        return mother switch
        {
            "q" => $"{head} => {{ ({made}, {rules}) }}.",
            "r" => $"{head} => {{ {made}.Length }}.",
            _ => $"{head} => {{ {made} }}.",
        };
    }
}
