using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>
/// Runs a tree's rules again on one heap, so that each node gets the values that the whole analysis gives it, and notes what was
/// relaxed on the way. Conditions are not run again: the forest holds what they bound.
/// </summary>
internal sealed unsafe class Replay
{
    private readonly Derivation derivation;
    private readonly GrammarTables grammar;
    private readonly Unifier unifier = new();
    private readonly List<Violation> violations = [];
    private readonly int[] addresses;

    public Replay(Derivation derivation)
    {
        (this.derivation, grammar) = (derivation, derivation.Grammar);
        unifier.Reset(grammar, int.MaxValue);
        unifier.IsLenient = true;
        addresses = Run();
        unifier.ForgetVariables();
        Violations = [.. violations.OrderBy(violation => violation.Start)];
    }

    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>A phrase's arguments and features, as one compound.</summary>
    public Term FieldsOf(ParseTree phrase)
    {
        lock (unifier)
        {
            return unifier.ReadFields(
                grammar.Categories[phrase.Symbol].Functor,
                addresses[phrase.Choice],
                grammar.Categories[phrase.Symbol].Fields
            );
        }
    }

    /// <summary>One of the values by which a phrase's target inflects its words.</summary>
    public Term ExtraOf(ParseTree phrase, int index)
    {
        lock (unifier)
        {
            return unifier.ReadAt(addresses[phrase.Choice] + grammar.Categories[phrase.Symbol].Fields + index);
        }
    }

    /// <summary>Gives the address of each phrase's fields.</summary>
    private int[] Run()
    {
        var (code, forest, choices) = (derivation.Analyses.Request.Code, derivation.Forest, derivation.Choices);
        int[] fields = new int[choices.Length];
        var rules = new Stack<(int[] Slots, ParseTree? First, ParseTree? Last)>();
        for (int i = 0; i < choices.Length; i++)
        {
            var node = forest.Nodes[choices[i].Node];
            var way = choices[i].Way == Way.None ? default : forest.Ways[choices[i].Way];
            switch (node.Kind)
            {
                case NodeKind.Word:
                    var arc = forest.Words[node.Symbol];
                    violations.AddRange(arc.Note?.Violations ?? []);
                    fields[i] =
                        arc.Symbol >= grammar.FirstOpenWord ? unifier.Put(derivation.Trees[i]!.Arguments[0]) : 0;
                    break;
                case NodeKind.Edge:
                    // The last daughter or condition of an edge is the choice just before it.
                    var rule =
                        way.Second == Way.None
                            ? ([.. Enumerable.Repeat(TableFormat.None, grammar.Settings.Slots)], null, null)
                            : rules.Pop();
                    if (way.First != Way.None && derivation.Trees[i - 1] is { IsEmpty: false } daughter)
                    {
                        (rule.First, rule.Last) = (rule.First ?? daughter, daughter);
                    }

                    rules.Push(rule);
                    unifier.Slots = rule.Slots;
                    if (way.Label != Way.None)
                    {
                        Step(way, forest.Nodes[choices[i - 1].Node], fields[i - 1], rule.First, rule.Last);
                    }

                    break;
                case NodeKind.Phrase:
                    var final =
                        way.Label == Way.None
                            ? new(0, TableFormat.None, TableFormat.None, 0, 0)
                            : grammar.Finals[way.Label];
                    unifier.Slots = way.Label == Way.None ? [] : rules.Pop().Slots;
                    fields[i] =
                        final.Value != TableFormat.None
                            ? unifier.Load(grammar.List(final.Value))
                            : unifier.Fresh(grammar.Categories[node.Symbol].Fields + final.Extras);
                    _ = final.Operation != TableFormat.None && code.Run(final.Operation, unifier, fields[i]);
                    if (way.Relaxed >= 0)
                    {
                        Report(
                            ViolationKind.Order,
                            derivation.Trees[i],
                            derivation.Trees[i],
                            way.Relaxed,
                            "is out of order:"
                        );
                    }

                    break;
                case NodeKind.Root
                    when way.Second == Way.None
                        && node.Symbol == grammar.Settings.Start
                        && grammar.Settings.StartOperation != TableFormat.None:
                    unifier.Slots = new int[grammar.Settings.Slots];
                    code.Run(grammar.Settings.StartOperation, unifier, fields[i - 1]);
                    break;
                case NodeKind.Fragments:
                    violations.AddRange(
                        derivation
                            .Root.Children.DefaultIfEmpty(derivation.Root)
                            .Select(piece => new Violation(
                                ViolationKind.Fragment,
                                piece.Start,
                                piece.End,
                                $"\"{piece.Text}\" is a fragment: no rule makes a sentence of it and the rest."
                            ))
                    );
                    break;
            }
        }

        return fields;
    }

    private void Step(in Way way, in Node child, int fields, ParseTree? first, ParseTree? last)
    {
        var label = grammar.Labels[grammar.Transitions[way.Label].Label];
        unifier.Clashes = 0;
        if (child.Kind == NodeKind.Condition)
        {
            var slots = grammar.List(label.Slots);
            for (int i = 0; i < slots.Length; i++)
            {
                int term = unifier.Put(derivation.Forest.Solutions[child.Symbol].Fields[i]);
                _ = slots[i] < 0 ? unifier.Take(~slots[i], term) : unifier.Same(slots[i], term);
            }

            unifier.ForgetVariables();
        }
        else if (label.Operation != TableFormat.None)
        {
            derivation.Analyses.Request.Code.Run(label.Operation, unifier, fields);
        }

        if (way.Relaxed == Way.RelaxedCondition)
        {
            Report(ViolationKind.Condition, first, last, label.Place, "fails the condition");
        }
        else if (way.Relaxed == Way.RelaxedValue)
        {
            unifier.ForgetVariables();
            string clash =
                unifier.Clashes == 0
                    ? "a clash of values"
                    : $"{unifier.ReadCell(unifier.FirstClash.Found)} where {unifier.ReadCell(unifier.FirstClash.Wanted)} is wanted";
            unifier.ForgetVariables();
            Report(ViolationKind.Value, last, last, label.Place, $"has {clash}, in");
        }

        if (label.Breaks != TableFormat.None)
        {
            Report(ViolationKind.Order, first, last, label.Breaks, "is out of order:");
        }
    }

    private void Report(ViolationKind kind, ParseTree? first, ParseTree? last, int place, string complaint)
    {
        var row = grammar.Places[place];
        int start = first?.Start ?? 0,
            end = last?.End ?? 0;
        violations.Add(
            new(
                kind,
                start,
                end,
                $"\"{derivation.Root.TextBetween(start, end)}\" {complaint} {grammar.String(row.Source)}."
            )
            {
                File = grammar.String(row.File),
                Line = row.Line,
                Column = row.Column,
            }
        );
    }
}
