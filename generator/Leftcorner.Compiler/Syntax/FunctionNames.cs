using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Which labels, categories and open words have which functions. A function that no statement places belongs to whatever has its name.</summary>
internal sealed class FunctionNames
{
    private static readonly (string Name, Functions Function)[] All =
    [
        .. Enumerable
            .Range(0, 32)
            .Select(bit => (Functions)(1 << bit))
            .Where(function => Enum.IsDefined(typeof(Functions), function))
            .Select(function => (function.ToString().ToLowerInvariant(), function)),
    ];

    /// <summary>The labels that a <c>coordinate</c> statement gives.</summary>
    private static readonly (string Name, Functions Function)[] Coordinating =
    [
        (ConjunctLabels.Conjunct, Functions.Conjunct),
        (ConjunctLabels.Conjunction, Functions.Conjunction),
        (ConjunctLabels.Opener, Functions.Conjunction),
        (ConjunctLabels.Separator, Functions.Punctuation),
    ];

    private readonly ILookup<string, Functions> byName;

    public FunctionNames(IEnumerable<Statement> statements)
    {
        var written = statements
            .OfType<FunctionStatement>()
            .SelectMany(statement => statement.Names.Select(name => (Name: name.Text, statement.Function)))
            .ToList();
        byName = written
            .Concat(Coordinating)
            .Concat(All.Where(known => !written.Exists(given => given.Function == known.Function)))
            .ToLookup(given => given.Name, given => given.Function);
    }

    public Functions this[string? name] =>
        byName[name ?? ""].Aggregate(Functions.None, (all, function) => all | function);

    public static Functions Find(string name) => Array.Find(All, known => known.Name == name).Function;

    public static IEnumerable<string> Of(Functions functions) =>
        All.Where(known => (known.Function & functions) != 0).Select(known => known.Name);
}
