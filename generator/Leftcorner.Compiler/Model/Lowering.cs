using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Turns the terms of one rule into patterns, numbering its variables as they are met.</summary>
internal sealed class Lowering(Grammar grammar)
{
    private static readonly Structure Nothing = new(Functor.None, []);

    /// <summary>Made at the first variable, since most rules of a large grammar have none.</summary>
    private Dictionary<string, int>? variables;

    public int VariableCount => variables?.Count ?? 0;

    /// <summary>All the fields of a category or open word.</summary>
    public Structure Of(SymbolUse use)
    {
        var functor = use.Kind == SymbolKind.Word ? Functor.None : grammar[use].Functor;
        return functor.Arity == 0 ? Nothing : Fill(functor, use.Arguments ?? [], use.Features);
    }

    public Calls Of(Condition condition) => new([.. condition.Goals.Select(CallOf)]);

    public Pattern Of(Term term) =>
        term switch
        {
            Variable { IsAnonymous: true } => Pattern.Any,
            Variable variable => new Slot(NumberOf(variable)),
            Constant constant => new Atomic(constant.Kind, constant.Text),
            Compound compound => Fill(grammar.Layouts.Of(compound), compound.Arguments, features: []),
            Record record => Fill(grammar.Layouts.Of(record), arguments: [], grammar.Layouts.FeaturesOf(record)),
            ListTerm list => PairsOf(list),
            Both both => new Conjunction(Of(both.First), Of(both.Second)),
            Arithmetic sum => new Calculation(sum.Operator, Of(sum.Left), Of(sum.Right)),
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

    private Call CallOf(Goal goal) => new(goal, [.. goal.Arguments.Select(Of)]);

    private int NumberOf(Variable variable)
    {
        variables ??= [];
        if (!variables.TryGetValue(variable.Name, out int number))
        {
            number = variables.Count;
            variables.Add(variable.Name, number);
        }

        return number;
    }

    /// <summary><c>[a, b | T]</c> is the pair of <c>a</c> and the pair of <c>b</c> and <c>T</c>.</summary>
    private Pattern PairsOf(ListTerm list)
    {
        var members = list.Members.Select(Of).ToList();
        var rest = list.Tail is null ? Atomic.EmptyList : Of(list.Tail);
        for (int i = members.Count - 1; i >= 0; i--)
        {
            rest = new Structure(Functor.List, [members[i], rest]);
        }

        return rest;
    }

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
