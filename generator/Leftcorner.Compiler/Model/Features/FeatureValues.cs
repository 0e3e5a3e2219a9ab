using System.Diagnostics.CodeAnalysis;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Questions about written values, and edits to them. A null term stands for a feature that is left out.
/// </summary>
internal static class FeatureValues
{
    public static Term? ValueOf(this IEnumerable<Feature> features, string name) =>
        features.FirstOrDefault(feature => feature.Name == name)?.Value;

    public static Term? ValueOf(this SymbolUse use, string feature) => use.Features.ValueOf(feature);

    /// <summary>Whether a feature is written on a category, with any value.</summary>
    public static bool Writes(this SymbolUse use, string feature) => use.ValueOf(feature) is not null;

    /// <summary>Whether a category is sure to have a feature's constant.</summary>
    public static bool Has(this SymbolUse use, Feature constant) => use.ValueOf(constant.Name).Is(constant.Value);

    /// <summary>The constant that a term is sure to be, if any.</summary>
    public static Constant? Known(this Term? term) =>
        term is Both both ? both.First.Known() ?? both.Second.Known() : term as Constant;

    /// <summary>Whether a term is sure to be a constant.</summary>
    public static bool Is(this Term? term, Term constant) =>
        term.Known() is { } known && constant is Constant other && known.Kind == other.Kind && known.Text == other.Text;

    /// <summary>Whether a term is sure to be something other than a constant.</summary>
    public static bool Contradicts(this Term? term, Term constant) => term.IsBound() && !term.Is(constant);

    /// <summary>Whether a term is anything but variables.</summary>
    public static bool IsBound(this Term? term) =>
        term is Both both ? both.First.IsBound() || both.Second.IsBound() : term is not (null or Variable);

    /// <summary>Whether a value is left out or is <c>_</c>, and so says nothing.</summary>
    public static bool IsBlank([NotNullWhen(false)] this Term? term) => term is null or Variable { IsAnonymous: true };

    /// <summary>Whether two terms are the same named variable.</summary>
    public static bool IsSameVariable(this Term? term, Term? other) =>
        term is Variable first && other is Variable second && first.Name == second.Name;

    /// <summary>A term that is both of two.</summary>
    public static Term And(this Term? term, Term other)
    {
        if (term.IsBlank())
        {
            return other;
        }

        return term.Is(other) || other.IsBlank() ? term : new Both(term, other, term.Location);
    }

    /// <summary>Gives a feature a value in place of any that it has.</summary>
    public static SymbolUse With(this SymbolUse use, string feature, Term value)
    {
        if (!use.Writes(feature))
        {
            return use with { Features = [.. use.Features, new(feature, value, use.Location)] };
        }

        return use with
        {
            Features = [.. use.Features.Select(given => given.Name == feature ? given with { Value = value } : given)],
        };
    }

    /// <summary>Gives a feature a value as well as any that it has.</summary>
    public static SymbolUse WithAlso(this SymbolUse use, string feature, Term value) =>
        use.With(feature, use.ValueOf(feature).And(value));

    public static Daughter With(this Daughter daughter, string feature, Term value) =>
        daughter with
        {
            Symbol = daughter.Symbol.With(feature, value),
        };
}
