namespace Leftcorner;

public partial class ParseResult
{
    /// <summary>The coordinations of the best analysis, each before those inside it.</summary>
    public IReadOnlyList<Coordination> Coordinations => Best?.Coordinations ?? [];
}
