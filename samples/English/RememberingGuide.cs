namespace Leftcorner.Samples.English;

/// <summary>Asks a guide once for each sentence, however often it is parsed. It serves one thread.</summary>
internal sealed class RememberingGuide(IDependencyGuide guide) : IDependencyGuide
{
    private readonly Dictionary<string, ArcTable> known = [];

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        string key = string.Join('\n', words.Select(word => string.Join('\t', [word.Text, word.Lemma, .. word.Tags])));
        if (!known.TryGetValue(key, out var table))
        {
            guide.Suggest(words, table = known[key] = new(words.Count));
        }

        for (int word = 1; word <= words.Count; word++)
        {
            foreach (var (head, probability) in table.HeadsOf(word))
            {
                arcs.Add(word, head, probability);
            }
        }
    }
}
