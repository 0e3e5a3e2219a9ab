namespace Leftcorner.Compiler.Syntax;

public enum ExpectedKind
{
    /// <summary><c>_</c>, which any value meets.</summary>
    Any,
    Atom,
    Text,
    Number,
    List,
    Compound,
}

/// <summary>A value that a test asks for.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">The text of a constant, or the name of a compound. It is empty where any name will do.</param>
/// <param name="Written">The value as the test has it.</param>
public sealed record ExpectedValue(ExpectedKind Kind, string Name, string Written)
{
    /// <summary>The arguments of a compound or the members of a list. Null where any will do.</summary>
    public IReadOnlyList<ExpectedValue>? Arguments { get; init; }

    /// <summary>Whether a list may have more members, as <c>[a | _]</c> may.</summary>
    public bool IsOpen { get; init; }

    /// <summary>The features that it must have. It may have others.</summary>
    public IReadOnlyDictionary<string, ExpectedValue> Features { get; init; } = new Dictionary<string, ExpectedValue>();
}
