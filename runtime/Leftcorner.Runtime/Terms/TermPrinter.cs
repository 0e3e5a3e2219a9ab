using System.Globalization;
using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>Writes a term as a grammar would, as in <c>np(lamp)[num=sg]</c>, without recursing on its depth.</summary>
internal static class TermPrinter
{
    /// <summary>
    /// The feature that holds a nested category's name, where records with and without one must unify.
    /// </summary>
    private const string TypeFeature = "*type*";

    private const string Separator = ", ";

    public static string Print(Term root)
    {
        var text = new StringBuilder();

        // Both lists hold strings, and the terms that stand between them. The next to be written is the last pending.
        List<object> pending = [root];
        List<object> parts = [];
        while (pending.Count > 0)
        {
            object next = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            if (next is not Term term)
            {
                text.Append(next);
                continue;
            }

            parts.Clear();
            AddParts(term, parts);
            for (int i = parts.Count - 1; i >= 0; i--)
            {
                pending.Add(parts[i]);
            }
        }

        return text.ToString();
    }

    private static void AddParts(Term term, List<object> parts)
    {
        switch (term.Kind)
        {
            case TermKind.Unbound:
                parts.Add("_");
                break;
            case TermKind.Text:
                parts.Add(Quote((string)term.Value!));
                break;
            case TermKind.Number:
                parts.Add(Cell.Spell((decimal)term.Value!));
                break;
            case TermKind.List:
                AddList(term, parts);
                break;
            case TermKind.Compound:
                AddCompound(term, parts);
                break;
            default:
                parts.Add(Convert.ToString(term.Value, CultureInfo.InvariantCulture) ?? "");
                break;
        }
    }

    private static string Quote(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";

    private static void AddList(Term list, List<object> parts)
    {
        parts.Add("[");
        AddArguments(list, parts);
        if (list.Tail is not null)
        {
            parts.Add(" | ");
            parts.Add(list.Tail);
        }

        parts.Add("]");
    }

    private static void AddCompound(Term compound, List<object> parts)
    {
        string name = compound[TypeFeature].Value as string ?? (string)compound.Value!;
        parts.Add(name);
        if (compound.ArgumentCount > 0)
        {
            parts.Add("(");
            AddArguments(compound, parts);
            parts.Add(")");
        }

        bool hasFeatures = AddFeatures(compound, parts);
        bool wouldBeBlank = name.Length == 0 && compound.ArgumentCount == 0;
        if (!hasFeatures && wouldBeBlank)
        {
            parts.Add("[]");
        }
    }

    private static void AddArguments(Term term, List<object> parts)
    {
        for (int i = 0; i < term.ArgumentCount; i++)
        {
            if (i > 0)
            {
                parts.Add(Separator);
            }

            parts.Add(term.Fields[i]);
        }
    }

    /// <summary>Adds the features that have a value, in brackets, and says whether there were any.</summary>
    private static bool AddFeatures(Term compound, List<object> parts)
    {
        bool hasFeatures = false;
        foreach (string name in compound.FeatureNames)
        {
            var value = compound[name];
            if (name == TypeFeature || value.Kind == TermKind.Unbound)
            {
                continue;
            }

            parts.Add(hasFeatures ? Separator : "[");
            parts.Add(name + "=");
            parts.Add(value);
            hasFeatures = true;
        }

        if (hasFeatures)
        {
            parts.Add("]");
        }

        return hasFeatures;
    }
}
