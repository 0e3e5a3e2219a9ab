using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Keeps one of each operation and label, so that output grows with the grammar's text and not with its states.</summary>
internal sealed class Catalogue(Grammar grammar)
{
    private readonly Dictionary<string, Operation> operations = [];
    private readonly Dictionary<(string, DaughterMarks, Operation?, Location?, Location?), Label> labels = [];
    private readonly Dictionary<(double, Operation?, string?, (Location, string?)), int> finals = [];

    public List<Operation> Operations { get; } = [];

    /// <summary>How many slots the operations use, the history aside.</summary>
    public int Slots { get; private set; }

    /// <summary>The operation for a spelt pattern whose fresh variables take these slots, or null if there is nothing to do.</summary>
    public Operation? OperationOf(
        Spelling spelling,
        int[] slots,
        Role[] roles,
        (Role, Role)[] guards,
        Rule? rule,
        Location location
    )
    {
        if (
            roles.Length + guards.Length == 0
            && !spelling.UsesSlots
            && Array.TrueForAll(slots, slot => slot < 0)
            && spelling.Pattern is Structure fields
            && Array.TrueForAll(fields.Fields, field => field is Slot)
        )
        {
            return null;
        }

        // A condition reports at its own line, so it is not shared with others that read the same.
        string key =
            $"{spelling.Text}|{string.Join(" ", slots)}|{string.Join(" ", roles.Select(role => role.Index))}|{string.Join(" ", guards.Select(g => (g.Item1.Index, g.Item2.Index)))}"
            + (spelling.Pattern is Calls ? $"|{location.File.Path}{location.Start}" : "");
        if (!operations.TryGetValue(key, out var operation))
        {
            Operations.Add(
                operations[key] = operation = new(Operations.Count, spelling.Bind(slots), roles, guards, rule, location)
            );
            Slots = Math.Max(Slots, slots.DefaultIfEmpty().Max() + 1);
        }

        return operation;
    }

    /// <summary>What a daughter's label, tests and lemma say, as text. A plain daughter has none.</summary>
    public string Annotations(Element element) =>
        element switch
        {
            Daughter { Label: null, HeadWord: null, FunctionWord: null } => "",
            Daughter d =>
                $"{d.Label} {(d.Symbol.Kind == SymbolKind.Word ? "=" : "")}{Test(d.HeadWord)}\n{Test(d.FunctionWord)}\n",
            _ => "",
        };

    /// <summary>A violation names the place of the daughter whose operation failed, so labels with operations differ by place.</summary>
    public Label LabelOf(Element element, DaughterMarks marks, Operation? operation, Location? breaks)
    {
        var key = (
            Annotations(element),
            marks,
            operation,
            operation is null ? (Location?)null : element.Location,
            breaks
        );
        return labels.TryGetValue(key, out var label)
            ? label
            : labels[key] = new(labels.Count, element, marks, operation, breaks);
    }

    public Final FinalOf(Rule rule, Operation? operation, Spelling? constant, int[] slots, int thread)
    {
        var key = (
            rule.Cost,
            operation,
            constant?.Text,
            rule.Target is null && rule.Builder is null ? default : rule.Identity
        );
        return new(
            finals.TryGetValue(key, out int index) ? index : finals[key] = finals.Count,
            rule,
            operation,
            (Structure?)constant?.Bind(slots),
            thread
        );
    }

    private string Test(WordTest? test) =>
        test is null ? ""
        : test.IsClass ? "#" + test.Text
        : "\"" + grammar.KeyOf(test.Text);
}
