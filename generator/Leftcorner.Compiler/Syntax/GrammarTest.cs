using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// An example inside a grammar. It must parse unless <c>MustFail</c>, and meet each expectation that is not null.
/// </summary>
public sealed record GrammarTest(string Sentence, bool MustFail, Location Location)
{
    public string? Start { get; init; }

    public string? Count { get; init; }

    public string? Tree { get; init; }

    public string? Translation { get; init; }

    /// <summary>The arguments and features of the best analysis, as a compound without a name.</summary>
    public ExpectedValue? Values { get; init; }

    /// <summary>Whether it has C# for the object that the best analysis must build.</summary>
    public bool ExpectsObject => ExpectedObject is not null;

    internal Code? ExpectedObject { get; init; }
}
