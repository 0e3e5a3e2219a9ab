using System.Diagnostics;
using Leftcorner.Collections;

namespace Leftcorner.Results;

/// <summary>Puts into words what one analysis breaks. A place is a row of the grammar's table of places.</summary>
internal sealed unsafe class ViolationList(Derivation derivation)
{
    private readonly List<Violation> violations = [];

    public void Add(RepairNote repair) => violations.AddRange(repair.Violations);

    public void AddClash(ParseTree? daughter, string clash, int place) =>
        Add(ViolationKind.Value, daughter, daughter, place, $"has {clash}, in");

    public void AddFailedCondition(ParseTree? first, ParseTree? last, int place) =>
        Add(ViolationKind.Condition, first, last, place, "fails the condition");

    public void AddDisorder(ParseTree? first, ParseTree? last, int place) =>
        Add(ViolationKind.Order, first, last, place, "is out of order:");

    /// <summary>Each daughter of the root is a fragment. An input with no words is one by itself.</summary>
    public void AddFragments()
    {
        var root = derivation.Root;
        foreach (var piece in root.Children.Count > 0 ? root.Children : [root])
        {
            string message = $"\"{piece.Text}\" is a fragment: no rule makes a sentence of it and the rest.";
            violations.Add(new(ViolationKind.Fragment, piece.Start, piece.End, message));
        }
    }

    public Violation[] InTextOrder() =>
        StableSort.Sorted(violations, static (left, right) => left.Start.CompareTo(right.Start));

    private void Add(ViolationKind kind, ParseTree? first, ParseTree? last, int place, string complaint)
    {
        Debug.Assert(place >= 0, "What can be broken has a place.");
        var grammar = derivation.Grammar;
        var row = grammar.Places[place];
        int start = first?.Start ?? 0;
        int end = last?.End ?? 0;
        string message = $"\"{derivation.Root.TextBetween(start, end)}\" {complaint} {grammar.String(row.Source)}.";
        violations.Add(
            new(kind, start, end, message)
            {
                File = grammar.String(row.File),
                Line = row.Line,
                Column = row.Column,
            }
        );
    }
}
