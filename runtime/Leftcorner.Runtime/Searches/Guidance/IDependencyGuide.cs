namespace Leftcorner;

/// <summary>Says which word probably depends on which, so that a parser tries those attachments first.</summary>
public interface IDependencyGuide
{
    /// <summary>
    /// Lists the likely arcs of a sentence. A parser that threads share calls this from each of them.
    /// </summary>
    /// <param name="words">The sentence.</param>
    /// <param name="arcs">An empty table for that many words.</param>
    void Suggest(IReadOnlyList<Token> words, ArcTable arcs);
}
