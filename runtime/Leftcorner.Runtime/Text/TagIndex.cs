using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Finds the open words that a token's tags match. A tag that the grammar ends with <c>*</c> matches every tag that begins so.</summary>
internal sealed class TagIndex
{
    private static readonly ConditionalWeakTable<GrammarTables, TagIndex> Known = new();

    private readonly Dictionary<string, List<int>> whole = [];
    private readonly List<(string Beginning, int Symbol)> beginnings = [];

    private TagIndex(GrammarTables grammar)
    {
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            var open = grammar.OpenWord(symbol);
            var names = open.Kind == OpenWordKind.Tag ? grammar.List(open.Texts) : default;
            for (int i = 0; i < names.Length / 2; i++)
            {
                string name = grammar.Text(names, i).ToString();
                if (name is [_, .., '*'])
                {
                    beginnings.Add((name.Remove(name.Length - 1), symbol));
                }
                else
                {
                    (whole.TryGetValue(name, out var symbols) ? symbols : whole[name] = []).Add(symbol);
                }
            }
        }
    }

    public static TagIndex Of(GrammarTables grammar) => Known.GetValue(grammar, static tables => new(tables));

    /// <summary>Replaces the contents of a list with the symbols, in order. One that several tags match is there as often.</summary>
    public void Match(IReadOnlyList<string> tags, List<int> found)
    {
        found.Clear();
        for (int i = 0; i < tags.Count; i++)
        {
            string tag = tags[i] ?? "";
            if (whole.TryGetValue(tag, out var symbols))
            {
                found.AddRange(symbols);
            }

            foreach (var (beginning, symbol) in beginnings)
            {
                if (tag.StartsWith(beginning, StringComparison.Ordinal))
                {
                    found.Add(symbol);
                }
            }
        }

        found.Sort();
    }
}
