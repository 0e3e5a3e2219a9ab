using System.Text;
using System.Text.RegularExpressions;

namespace EnglishToJapanese.Learning;

/// <summary>The EDICT dictionary, turned round to go from an English word to Japanese ones.</summary>
internal sealed partial class Edict
{
    private readonly HashSet<(string English, string Japanese)> pairs = [];
    private readonly Dictionary<(Pos, string), List<(string Stem, string Word, double Rank)>> common = [];

    public Edict(string path)
    {
        foreach (string line in File.ReadLines(path, CodePagesEncodingProvider.Instance.GetEncoding("euc-jp")!))
        {
            string[] parts = line.Split('/', StringSplitOptions.RemoveEmptyEntries),
                spellings = parts[0].Split([' ', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
            string[] tags = [];
            for (int i = 1; i < parts.Length && spellings.Length > 0; i++)
            {
                tags = parts[i][0] == '(' ? parts[i][1..Math.Max(1, parts[i].IndexOf(')'))].Split(',') : tags;
                string gloss = Remarks().Replace(parts[i], "").Trim().ToLowerInvariant(),
                    english = Leader().Replace(gloss, "");
                if (english.Length == 0 || english.Contains(' '))
                {
                    continue;
                }

                pairs.UnionWith(spellings.Select(spelling => (english, spelling)));
                string stem = line.Contains("(uk)") ? spellings[^1] : spellings[0];
                foreach (var (pos, ending) in parts[^1] == "(P)" ? tags.SelectMany(tag => Uses(tag, stem)) : [])
                {
                    common
                        .At((pos, english))
                        .Add(
                            (
                                stem,
                                stem + ending,
                                i + (parts.Length / 20.0) + (pos == Pos.Verb && gloss == english ? 2 : 0)
                            )
                        );
                }
            }
        }
    }

    public bool Pairs(string english, string japanese) => pairs.Contains((english, japanese));

    /// <summary>
    /// The common word that has this gloss earliest, favouring those that the corpus uses. Null if there is none.
    /// </summary>
    public string? Translate(Pos pos, string english, Func<string, int> frequency) =>
        common
            .GetValueOrDefault((pos, english))
            ?.MinBy(entry => entry.Rank - (0.7 * Math.Log(1 + frequency(entry.Stem))))
            .Word;

    private static (Pos, string)[] Uses(string tag, string stem) =>
        tag switch
        {
            "n" => [(Pos.Noun, "")],
            "vs" => [(Pos.Verb, "する")],
            "adj-i" => [(Pos.Adj, "")],
            "adj-na" => [(Pos.Adj, "な")],
            "adj-no" => [(Pos.Adj, "の")],
            "adv" => [(Pos.Adv, "")],
            ['v', '1' or '5', ..]
            or "vs-s" when Inflection.Spelling.ClassOf(stem) == Inflection.WordClass.Ichidan == (tag == "v1") =>
            [
                (Pos.Verb, ""),
            ],
            _ => [],
        };

    [GeneratedRegex(@"\(([^()]|\([^()]*\))*\)|\{[^}]*\}")]
    private static partial Regex Remarks();

    [GeneratedRegex("^(to be|to|the|a) ")]
    private static partial Regex Leader();
}
