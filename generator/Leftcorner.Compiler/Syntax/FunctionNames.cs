using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// Which labels, categories and open words have which grammatical functions. A function that no statement places
/// belongs to whatever has its name.
/// </summary>
internal sealed class FunctionNames
{
    /// <summary>Each single function, by its name in lower case.</summary>
    private static readonly (string Name, Functions Function)[] All = [.. ListFunctions()];

    private readonly Dictionary<string, Functions> byName = new()
    {
        // The labels that a coordinate statement gives.
        [ConjunctLabels.Conjunct] = Functions.Conjunct,
        [ConjunctLabels.Conjunction] = Functions.Conjunction,
        [ConjunctLabels.Opener] = Functions.Conjunction,
        [ConjunctLabels.Separator] = Functions.Punctuation,
    };

    public FunctionNames(IEnumerable<Statement> statements)
    {
        var placed = Functions.None;
        foreach (var statement in statements.OfType<FunctionStatement>())
        {
            placed |= statement.Function;
            foreach (var name in statement.Names)
            {
                byName[name.Text] = this[name.Text] | statement.Function;
            }
        }

        // A library's category has another name here than the one that gives it its function.
        var renamed = statements
            .OfType<Rule>()
            .Where(rule => rule.Mother.WrittenName is not null)
            .ToLookup(rule => rule.Mother.LocalName, rule => rule.Mother.Name);
        foreach (var (name, function) in All.Where(known => (known.Function & placed) == 0))
        {
            byName[name] = this[name] | function;
            foreach (string linked in renamed[name])
            {
                byName[linked] = this[linked] | function;
            }
        }
    }

    public Functions this[string? name] =>
        name is not null && byName.TryGetValue(name, out var functions) ? functions : Functions.None;

    /// <summary>The function that has a name, or none.</summary>
    public static Functions Find(string name) => Array.Find(All, known => known.Name == name).Function;

    public static IEnumerable<string> Of(Functions functions) =>
        All.Where(known => (known.Function & functions) != 0).Select(known => known.Name);

    private static IEnumerable<(string Name, Functions Function)> ListFunctions()
    {
        const int BitsInAnInt = 32;
        for (int bit = 0; bit < BitsInAnInt; bit++)
        {
            var function = (Functions)(1 << bit);
            if (Enum.IsDefined(typeof(Functions), function))
            {
                yield return (function.ToString().ToLowerInvariant(), function);
            }
        }
    }
}
