using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Interns operations, labels and finals, so that the output grows with the grammar's text and not with its states.
/// </summary>
internal sealed class Catalogue(Grammar grammar)
{
    private readonly Dictionary<string, Operation> operations = [];
    private readonly Dictionary<LabelKey, Label> labels = [];
    private readonly Dictionary<FinalKey, int> finalNumbers = [];

    /// <summary>In the order of their indexes.</summary>
    public List<Operation> Operations { get; } = [];

    /// <summary>How many slots the operations use, the history aside.</summary>
    public int SlotCount { get; private set; }

    /// <summary>
    /// The operation for a pattern whose fresh variables take some slots, or null if there is nothing to do.
    /// </summary>
    public Operation? OperationOf(
        CanonicalPattern pattern,
        int[] slots,
        Role[] roles,
        Guard[] guards,
        OperationOrigin origin
    )
    {
        if (roles.Length == 0 && guards.Length == 0 && FitsAnyValue(pattern, slots))
        {
            return null;
        }

        string key = KeyOf(pattern, slots, roles, guards, origin.Location);
        if (!operations.TryGetValue(key, out var operation))
        {
            operation = new(Operations.Count, pattern.Bind(slots), pattern.Written, roles, guards, origin);
            operations.Add(key, operation);
            Operations.Add(operation);
            SlotCount = Math.Max(SlotCount, slots.DefaultIfEmpty().Max() + 1);
        }

        return operation;
    }

    /// <summary>A key for a daughter's name, word tests and lemma. It is empty for a plain daughter.</summary>
    public string AnnotationsOf(Element element)
    {
        if (element is not Daughter daughter || daughter is { Label: null, HeadWord: null, FunctionWord: null })
        {
            return "";
        }

        // After a quoted word, @ gives its lemma. After anything else it is a test.
        string lemmaMark = daughter.Symbol.Kind == SymbolKind.Word ? "=" : "";
        return $"{daughter.Label} {lemmaMark}{KeyOf(daughter.HeadWord)}\n{KeyOf(daughter.FunctionWord)}\n";
    }

    public Label LabelOf(Element element, DaughterMarks marks, Operation? operation, Location? breaks)
    {
        // A violation names the place of the daughter whose operation failed, so labels with operations differ by
        // place.
        Location? place = operation is null ? null : element.Location;
        var key = new LabelKey(AnnotationsOf(element), marks, operation, place, breaks);
        if (!labels.TryGetValue(key, out var label))
        {
            label = new(labels.Count, element, marks, operation, breaks);
            labels.Add(key, label);
        }

        return label;
    }

    /// <summary>The final by which an item ends its rule and builds the mother.</summary>
    public Final FinalOf(RuleShape shape, CanonicalPattern mother, int[] slots, Guard[] guards, int item)
    {
        var rule = shape.Rule;
        if (guards.Length == 0 && IsConstant(mother, rule))
        {
            int number = NumberOfFinal(rule, operation: null, mother.Key);
            return new(number, rule, operation: null, (Structure)mother.Bind(slots), item);
        }

        var operation = OperationOf(mother, slots, roles: [], guards, new(shape, rule.Mother.Location));
        return new(NumberOfFinal(rule, operation, constant: null), rule, operation, constant: null, item);
    }

    /// <summary>Whether every field is a variable that nothing has bound and nothing will read.</summary>
    private static bool FitsAnyValue(CanonicalPattern pattern, int[] slots) =>
        !pattern.ReadsSlots
        && Array.TrueForAll(slots, slot => slot == TableFormat.None)
        && pattern.Written is Structure structure
        && Array.TrueForAll(structure.Fields, field => field is Slot);

    /// <summary>Whether a mother's value is the same in every parse, so that it can be data and not code.</summary>
    private static bool IsConstant(CanonicalPattern mother, Rule rule) =>
        !mother.ReadsSlots
        && mother.Written.Parts.Count > 0
        && !rule.Extras.Any()
        && !mother.Written.DescendantsAndSelf().Any(part => part is Conjunction);

    private static string KeyOf(CanonicalPattern pattern, int[] slots, Role[] roles, Guard[] guards, Location location)
    {
        string roleNumbers = string.Join(" ", roles.Select(role => role.Index));
        string guardNumbers = string.Join(" ", guards.Select(guard => $"{guard.Earlier.Index}<{guard.Later.Index}"));

        // A condition reports at its own line, so it is not shared with others that read the same.
        string place = pattern.Written is Calls ? $"{location.File.Path}|{location.Start}" : "";
        return $"{pattern.Key}|{string.Join(" ", slots)}|{roleNumbers}|{guardNumbers}|{place}";
    }

    private string KeyOf(WordTest? test) =>
        test switch
        {
            null => "",
            { IsClass: true } => "#" + test.Text,
            _ => "\"" + grammar.KeyOf(test.Text),
        };

    private int NumberOfFinal(Rule rule, Operation? operation, string? constant)
    {
        bool hasAction = rule.Target is not null || rule.Builder is not null;
        var key = new FinalKey(rule.Cost, operation, constant, hasAction ? rule.Identity : default);
        return finalNumbers.NumberOf(key);
    }

    private readonly record struct LabelKey(
        string Annotations,
        DaughterMarks Marks,
        Operation? Operation,
        Location? Place,
        Location? Breaks
    );

    /// <summary><c>Action</c> is the identity of a rule that has a target or builder.</summary>
    private readonly record struct FinalKey(
        double Cost,
        Operation? Operation,
        string? Constant,
        (Location, string?) Action
    );
}
