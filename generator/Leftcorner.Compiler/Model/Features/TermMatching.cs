using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// One-way matching of a metarule's terms against a rule's. The rule must write all that the pattern does, apart from
/// the pattern's variables, which match anything and even nothing.
/// </summary>
internal static class TermMatching
{
    /// <summary>Is told each variable of a pattern, with what the rule has in its place.</summary>
    public delegate void Binder(Variable variable, Term? value);

    public static bool Fits(SymbolUse pattern, SymbolUse use, Binder? bind = null)
    {
        if (pattern.Kind != use.Kind || pattern.Name != use.Name)
        {
            return false;
        }

        var arguments = pattern.Arguments ?? [];
        for (int i = 0; i < arguments.Count; i++)
        {
            if (!Fits(arguments[i], use.Arguments?.ElementAtOrDefault(i), bind))
            {
                return false;
            }
        }

        return FeaturesFit(pattern.Features, use.Features, bind);
    }

    private static bool Fits(Term pattern, Term? value, Binder? bind)
    {
        switch (pattern, value)
        {
            case (Variable variable, _):
                bind?.Invoke(variable, value);
                return true;
            case (Both both, _):
                return Fits(both.First, value, bind) && Fits(both.Second, value, bind);
            case (_, Both both):
                var side = Fits(pattern, both.First, bind: null) ? both.First : both.Second;
                return Fits(pattern, side, bind);
            case (Record wanted, Record given):
                bool typeFits = wanted.Type is null || Fits(wanted.Type, given.Type, bind);
                return typeFits && FeaturesFit(wanted.Features, given.Features, bind);
            case (_, not null) when HaveSameShape(pattern, value):
                return pattern.Parts.Zip(value.Parts, (part, given) => Fits(part, given, bind)).All(fits => fits);
            default:
                return value.Is(pattern);
        }
    }

    private static bool FeaturesFit(IReadOnlyList<Feature> patterns, IReadOnlyList<Feature> features, Binder? bind) =>
        patterns.All(pattern => Fits(pattern.Value, features.ValueOf(pattern.Name), bind));

    private static bool HaveSameShape(Term pattern, Term value) =>
        (pattern, value) switch
        {
            (Compound wanted, Compound given) => wanted.Name == given.Name
                && wanted.Arguments.Count == given.Arguments.Count,
            (ListTerm wanted, ListTerm given) => wanted.Members.Count == given.Members.Count
                && (wanted.Tail is null) == (given.Tail is null),
            _ => false,
        };
}
