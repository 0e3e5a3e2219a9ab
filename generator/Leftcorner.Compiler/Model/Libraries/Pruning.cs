using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>
/// Drops the parts of libraries that the grammar does not reach. They then cost nothing, and their words stay unknown
/// to the parser.
/// </summary>
internal static class Pruning
{
    public static IReadOnlyList<Statement> Prune(IReadOnlyList<Statement> statements)
    {
        if (statements.All(statement => statement.Library is null))
        {
            return statements;
        }

        // Frames and coordination weigh whole sentences by the rules that they name, so such a library stays whole.
        HashSet<string?> whole = [null, .. statements.Where(WeighsSentences).Select(statement => statement.Library)];
        var rulesOf = statements.OfType<Rule>().ToLookup(rule => rule.Mother.Name);
        var roots = statements.Where(statement => whole.Contains(statement.Library)).SelectMany(SymbolsOf);
        var reached = Graph.Reach(roots, name => rulesOf[name].SelectMany(SymbolsOf));

        // The message about a misspelt category suggests one of those that are there.
        if (reached.Any(name => name[0] != '$' && !rulesOf.Contains(name)))
        {
            return statements;
        }

        var kept = statements.Select(statement =>
            whole.Contains(statement.Library) ? statement : PartOf(statement, reached)
        );
        return [.. kept.OfType<Statement>()];
    }

    private static bool WeighsSentences(Statement statement) =>
        statement is CoordinateStatement or FrameStatement or FunctionStatement or TenseStatement;

    private static IEnumerable<string> SymbolsOf(Statement statement) =>
        statement switch
        {
            TestStatement { Start: { } start } => [start.Text],
            TypeStatement typed => typed.Categories.Select(category => category.Text),
            PlaceholderStatement placeholder => [placeholder.Category.Text],
            FrameStatement frame => SymbolsOf(frame.Tests),
            TenseStatement tense => SymbolsOf(tense.Tests),
            _ => statement.SymbolUses().Where(use => use.Kind != SymbolKind.Word).Select(use => use.Name),
        };

    private static IEnumerable<string> SymbolsOf(IEnumerable<HeadTest> tests) =>
        tests.Select(test => test.Symbol?.Text).OfType<string>();

    /// <summary>What is left of a library's statement, or null if nothing is.</summary>
    private static Statement? PartOf(Statement statement, HashSet<string> reached)
    {
        switch (statement)
        {
            case Rule rule:
                return reached.Contains(rule.Mother.Name) ? rule : null;
            case OpenWordStatement open:
                // A program may fill a list that its grammar takes, before any rule uses it.
                bool isTaken = !open.Name.Contains('.');
                return isTaken || reached.Contains(open.Name) ? open : null;
            case TypeStatement typed:
                return typed with { Categories = [.. typed.Categories.Where(name => reached.Contains(name.Text))] };
            case PlaceholderStatement placeholder:
                return reached.Contains(placeholder.Category.Text) ? placeholder : null;
            case OrderStatement order:
                // One statement orders every pair of its terms, so the others keep their order without one.
                List<Element> terms = [.. order.Terms.Where(term => !IsUnreached(term, reached))];
                return terms.Count > 1 ? order with { Terms = terms } : null;
            default:
                return statement;
        }
    }

    private static bool IsUnreached(Element term, HashSet<string> reached) =>
        term is Daughter { IsQuoted: false } daughter && !reached.Contains(daughter.Symbol.Name);
}
