using System.Globalization;

namespace Leftcorner.Samples.English.Maker;

/// <summary>
/// What is needed of WordNet's database files. A part of speech is named as in them: noun, verb, adj or adv.
/// </summary>
internal sealed class WordNet
{
    private static readonly string[] PartsBySenseType = ["", "noun", "verb", "adj", "adv", "adj"];

    private readonly string folder;
    private readonly Dictionary<string, string[]> senses,
        hypernyms;
    private readonly Dictionary<string, int> countsByKey = [];
    private readonly Dictionary<(string Part, string Lemma, int Sense), int> counts = [];
    private readonly HashSet<(string Lemma, string Synset)> common = [];

    public WordNet(string folder)
    {
        this.folder = folder;
        senses = Rows("index.noun").ToDictionary(row => row[0], row => row[^Number(row[2])..]);
        hypernyms = Rows("data.noun")
            .ToDictionary(
                row => row[0],
                row =>
                {
                    common.UnionWith(
                        Enumerable.Range(0, Convert.ToInt32(row[3], 16)).Select(i => (row[4 + (2 * i)], row[0]))
                    );
                    return row.TakeWhile(field => field != "|")
                        .Zip(row.Skip(1))
                        .Where(pointer => pointer.First is "@" or "@i")
                        .Select(pointer => pointer.Second)
                        .ToArray();
                }
            );
        foreach (string[] row in Rows("cntlist.rev"))
        {
            string[] key = row[0].Split('%');
            countsByKey[row[0].TrimEnd(':')] = counts[(PartsBySenseType[key[1][0] - '0'], key[0], Number(row[1]))] =
                Number(row[2]);
        }
    }

    public IEnumerable<string> Lemmas(string part) =>
        Rows($"index.{part}").Select(row => row[0]).Where(GrammarText.IsPlain);

    public IEnumerable<(string Form, string Lemma)> Irregular(string part) =>
        Rows($"{part}.exc").Where(row => row.All(GrammarText.IsPlain)).Select(row => (row[0], row[1]));

    /// <summary>How often a sense key occurs in WordNet's tagged texts.</summary>
    public int Count(string senseKey) => countsByKey.GetValueOrDefault(senseKey.TrimStart('?').TrimEnd(':'));

    public int Count(string part, string lemma) =>
        Enumerable.Range(1, 30).Sum(sense => counts.GetValueOrDefault((part, lemma, sense)));

    /// <summary>A noun's synsets, commonest first. <c>IsName</c> says that the noun has a capital there.</summary>
    public IEnumerable<(string Synset, int Count, bool IsName)> Senses(string noun) =>
        senses[noun]
            .Select(
                (synset, i) =>
                    (synset, counts.GetValueOrDefault(("noun", noun, i + 1)), !common.Contains((noun, synset)))
            );

    /// <summary>The synset of a sense that is written <c>noun.1</c>.</summary>
    public string Synset(string sense) => senses[sense.Split('.')[0]][Number(sense.Split('.')[1]) - 1];

    public HashSet<string> AncestorsAndSelf(string synset)
    {
        HashSet<string> found = [];
        for (var pending = new Stack<string>([synset]); pending.TryPop(out string? next); )
        {
            Array.ForEach(found.Add(next) ? hypernyms[next] : [], pending.Push);
        }

        return found;
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The licence at the top of a file is indented.</summary>
    private IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Path.Combine(folder, file))
            .Where(line => line is [not ' ', ..])
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
