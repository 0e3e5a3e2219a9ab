using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The substitution of one match: which of a rule's terms each of a metarule's variables stands for.</summary>
internal sealed class MetaruleBindings(MetaruleStatement meta, Rule source)
{
    private readonly Dictionary<string, Term> bindings = [];
    private readonly FreshVariables fresh = new(source);

    /// <summary>What the rule's own terms must be, where the metarule has one variable in two places.</summary>
    public List<Goal> Equations { get; } = [];

    /// <summary>Whether two values that must be one are sure to differ, so that no rule is derived.</summary>
    public bool HasClash { get; private set; }

    /// <summary>Binds the variables of a category on the left side to the values of the one that it matched.</summary>
    public void Bind(SymbolUse pattern, SymbolUse found) => TermMatching.Fits(pattern, found, Bind);

    /// <summary>
    /// A matched category as the right side changes it. That replaces a value which the left side names, and unifies
    /// with any other. A variable that matched nothing is written in.
    /// </summary>
    public SymbolUse Merge(SymbolUse pattern, SymbolUse found, SymbolUse output)
    {
        var merged = found with { Arguments = MergeArguments(pattern, found, output) };
        foreach (var unmatched in pattern.Features.Where(feature => found.ValueOf(feature.Name).IsBlank()))
        {
            merged = merged.With(unmatched.Name, Fill(unmatched.Value));
        }

        foreach (var feature in output.Features)
        {
            var kept = pattern.Writes(feature.Name) ? null : merged.ValueOf(feature.Name);
            merged = merged.With(feature.Name, Unify(kept, Fill(feature.Value)));
        }

        return merged;
    }

    public SymbolUse Fill(SymbolUse use) =>
        use with
        {
            Arguments = use.Arguments?.Select(Fill).ToList(),
            Features = Fill(use.Features),
        };

    public Condition Fill(Condition condition) =>
        condition with
        {
            Goals = [.. condition.Goals.Select(goal => goal with { Arguments = Fill(goal.Arguments) })],
        };

    private IReadOnlyList<Term>? MergeArguments(SymbolUse pattern, SymbolUse found, SymbolUse output)
    {
        if (output.Arguments is null)
        {
            return found.Arguments ?? pattern.Arguments?.Select(Fill).ToList();
        }

        if (pattern.Arguments is not null)
        {
            return Fill(output.Arguments);
        }

        return [.. output.Arguments.Select((term, i) => Unify(found.Arguments?.ElementAtOrDefault(i), Fill(term)))];
    }

    private void Bind(Variable variable, Term? value)
    {
        if (variable.IsAnonymous || value.IsBlank())
        {
            return;
        }

        if (!bindings.TryGetValue(variable.Name, out var earlier))
        {
            bindings.Add(variable.Name, value);
        }
        else if (SyntaxText.Of(earlier) != SyntaxText.Of(value))
        {
            HasClash |= Clash(earlier, value);
            Equations.Add(Goal.BuiltIn("=", [earlier, value], variable.Location));
        }
    }

    private Term Unify(Term? old, Term value)
    {
        HasClash |= Clash(old, value);
        return old.And(value);
    }

    private static bool Clash(Term? first, Term? second) =>
        (first.Known() is { } constant && second.Contradicts(constant))
        || (second.Known() is { } other && first.Contradicts(other));

    private List<Term> Fill(IEnumerable<Term> terms) => [.. terms.Select(Fill)];

    private List<Feature> Fill(IEnumerable<Feature> features) =>
        [.. features.Select(feature => feature with { Value = Fill(feature.Value) })];

    /// <summary>A term of the metarule, with the rule's terms for its variables.</summary>
    private Term Fill(Term term) =>
        term switch
        {
            Variable { IsAnonymous: false } variable => ValueOf(variable),
            Compound compound => compound with { Arguments = Fill(compound.Arguments) },
            ListTerm { Tail: { } tail } list => list with { Members = Fill(list.Members), Tail = Fill(tail) },
            ListTerm list => list with { Members = Fill(list.Members) },
            Record record => record with { Features = Fill(record.Features) },
            Both both => both with { First = Fill(both.First), Second = Fill(both.Second) },
            Arithmetic sum => sum with { Left = Fill(sum.Left), Right = Fill(sum.Right) },
            _ => term,
        };

    /// <summary>A variable that matched nothing gets a name that the rule does not use.</summary>
    private Term ValueOf(Variable variable)
    {
        if (!bindings.TryGetValue(variable.Name, out var value))
        {
            value = fresh.Next($"{variable.Name}_{meta.Name.Text}", variable.Location);
            bindings.Add(variable.Name, value);
        }

        return value;
    }
}
