using System.Globalization;
using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

internal static class TermPrinter
{
    /// <summary>The feature that holds a nested category's name, where records with and without one must unify.</summary>
    private const string TypeFeature = "*type*";

    public static string Print(Term root)
    {
        var text = new StringBuilder();
        var pending = new Stack<object>([root]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is not Term term)
            {
                text.Append(next);
                continue;
            }

            foreach (var part in Enumerable.Reverse(Parts(term)))
            {
                pending.Push(part);
            }
        }

        return text.ToString();
    }

    /// <summary>Strings, and the terms that stand between them.</summary>
    private static List<object> Parts(Term term) =>
        term.Kind switch
        {
            TermKind.Unbound => ["_"],
            TermKind.Text => ["\"" + ((string)term.Value!).Replace("\\", "\\\\").Replace("\"", "\\\"") + "\""],
            TermKind.Number => [Cell.Spell((decimal)term.Value!)],
            TermKind.List =>
            [
                "[",
                .. Separated(term.Fields.Select(f => new object[] { f })),
                .. term.Tail is null ? (object[])[] : [" | ", term.Tail],
                "]",
            ],
            TermKind.Compound => Compound(term),
            _ => [Convert.ToString(term.Value, CultureInfo.InvariantCulture) ?? ""],
        };

    private static List<object> Compound(Term term)
    {
        List<object> parts = [term[TypeFeature].Value as string ?? term.Value!];
        if (term.Arguments.Count > 0)
        {
            parts.AddRange(["(", .. Separated(term.Arguments.Select(a => new object[] { a })), ")"]);
        }

        var features = term
            .FeatureNames.Where(name => name != TypeFeature && term[name].Kind != TermKind.Unbound)
            .ToList();
        if (features.Count > 0 || parts is [""])
        {
            parts.AddRange(["[", .. Separated(features.Select(name => new object[] { name + "=", term[name] })), "]"]);
        }

        return parts;
    }

    private static IEnumerable<object> Separated(IEnumerable<object[]> items) =>
        items.SelectMany((item, i) => i == 0 ? item : [", ", .. item]);
}
