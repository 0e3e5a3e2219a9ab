namespace Leftcorner.Tests.Properties.Reference;

/// <summary>The beginnings of a grammar's sentences, values aside.</summary>
internal sealed class Prefixes(Sketch grammar)
{
    private readonly IReadOnlyList<OrderedRule> rules = new EveryOrder(grammar).Rules;
    private readonly Dictionary<string, bool> known = [];

    public bool Contains(string text) =>
        known.TryGetValue(text, out bool isPrefix) ? isPrefix : known[text] = new NaiveChart(rules, text).IsPrefix();

    public bool IsSentence(string text) => new NaiveChart(rules, text).Accepts;

    public IEnumerable<char> Next(string text) => RandomGrammars.Letters.Where(letter => Contains(text + letter));
}
