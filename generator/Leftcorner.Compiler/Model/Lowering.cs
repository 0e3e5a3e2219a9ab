using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Turns the terms of one rule into patterns, numbering its variables as they are met.</summary>
internal sealed class Lowering(Grammar grammar)
{
    private static readonly Structure Nothing = new(Functor.None, []);

    private Dictionary<string, int>? variables;

    public int VariableCount => variables?.Count ?? 0;

    /// <summary>All the fields of a category or open word.</summary>
    public Structure Of(SymbolUse use) =>
        use.Kind == SymbolKind.Word || grammar[use].Functor.Arity == 0
            ? Nothing
            : Fill(grammar[use].Functor, use.Arguments ?? [], use.Features);

    public Calls Of(Condition condition) =>
        new([.. condition.Goals.Select(goal => new Call(goal, [.. goal.Arguments.Select(Of)]))]);

    public Pattern Of(Term term) =>
        term switch
        {
            Variable { IsAnonymous: true } => Pattern.Any,
            Variable variable => new Slot(
                (variables ??= []).TryGetValue(variable.Name, out int index)
                    ? index
                    : variables[variable.Name] = variables.Count
            ),
            Constant constant => new Atomic(constant.Kind, constant.Text),
            Compound compound => Fill(grammar.Layouts.Of(compound), compound.Arguments, []),
            Record record => Fill(grammar.Layouts.Of(record), [], grammar.Layouts.FeaturesOf(record)),
            ListTerm list => Enumerable
                .Reverse(list.Members.Select(Of).ToList())
                .Aggregate(list.Tail is null ? Atomic.EmptyList : Of(list.Tail), (tail, head) =>
                    new Structure(Functor.List, [head, tail])
                ),
            Both both => new Conjunction(Of(both.First), Of(both.Second)),
            Arithmetic sum => new Calculation(sum.Operator, Of(sum.Left), Of(sum.Right)),
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    private Structure Fill(Functor functor, IReadOnlyList<Term> arguments, IEnumerable<Feature> features)
    {
        var fields = new Pattern[functor.Arity];
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i] = i < arguments.Count ? Of(arguments[i]) : Pattern.Any;
        }

        foreach (var feature in features)
        {
            fields[functor.FieldOf(feature.Name)] = Of(feature.Value);
        }

        return new(functor, fields);
    }
}
