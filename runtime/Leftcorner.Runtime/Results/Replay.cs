using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.Results;

/// <summary>
/// Runs a tree's rules again, all on one heap. In the chart a phrase has only the values that come from below it. Here
/// each gets those that the whole analysis gives it. Conditions are not run again, since the forest holds what they
/// bound. What robust parsing overlooked shows up on the way, and is listed.
/// </summary>
internal sealed unsafe class Replay
{
    private readonly Derivation derivation;
    private readonly GrammarTables grammar;
    private readonly RuleMachine machine = new();
    private readonly ViolationList violations;

    // For each choice of a phrase or an open word, the address of its fields.
    private readonly int[] addresses;
    private Pool<OpenRule> rules = new(8);

    public Replay(Derivation derivation)
    {
        this.derivation = derivation;
        grammar = derivation.Grammar;
        violations = new(derivation);
        addresses = new int[derivation.Choices.Length];

        var budget = derivation.Request.NewBudget();
        machine.BeginParse(grammar, budget);
        machine.Unification.IsLenient = true;
        for (int choice = 0; choice < addresses.Length; choice++)
        {
            budget.ThrowIfCancelled();
            Run(choice);
        }

        machine.Converter.ForgetVariables();
        Violations = violations.InTextOrder();
    }

    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>A phrase's arguments and features, as one compound.</summary>
    public Term FieldsOf(ParseTree phrase)
    {
        var category = CategoryOf(phrase);
        lock (machine)
        {
            var fields = machine.Converter.Read(addresses[phrase.Choice], category.Fields);
            return machine.Atoms.Compound(category.Functor, fields);
        }
    }

    /// <summary>One of the values that a phrase's builder names, or that its target inflects by.</summary>
    public Term ExtraOf(ParseTree phrase, int index)
    {
        int address = addresses[phrase.Choice] + CategoryOf(phrase).Fields + index;
        lock (machine)
        {
            return machine.Converter.ReadCell(machine.Heap.Resolve(address));
        }
    }

    private CategoryRow CategoryOf(ParseTree phrase)
    {
        Debug.Assert((uint)phrase.Symbol < grammar.CategoryCount, "The tree is a phrase.");
        return grammar.Categories[phrase.Symbol];
    }

    private void Run(int choice)
    {
        ref readonly var node = ref derivation.NodeAt(choice);
        switch (node.Kind)
        {
            case NodeKind.Word:
                ReadWord(choice, node);
                break;
            case NodeKind.Edge:
                ExtendRule(choice, derivation.PackedAt(choice));
                break;
            case NodeKind.Phrase:
                FinishRule(choice, node.Symbol, derivation.PackedAt(choice));
                break;
            case NodeKind.Root when derivation.PackedAt(choice).Second == Node.None:
                MatchStartStatement(node.Symbol, addresses[choice - 1]);
                break;
            case NodeKind.Fragments:
                violations.AddFragments();
                break;
        }
    }

    private void ReadWord(int choice, in Node node)
    {
        ref var arc = ref derivation.Forest.Words[node.Symbol];
        if (arc.Note is RepairNote repair)
        {
            violations.Add(repair);
        }

        if (arc.Symbol >= grammar.FirstOpenWord)
        {
            addresses[choice] = machine.Converter.Write(derivation.Trees[choice]!.Arguments[0]);
        }
    }

    private void ExtendRule(int choice, in PackedNode packed)
    {
        if (packed.Second == Node.None)
        {
            rules.Add(new(grammar.Settings.Slots));
        }

        // The last daughter or condition of an edge is the choice just before it.
        var rule = rules[rules.Count - 1];
        if (packed.First != Node.None && derivation.Trees[choice - 1] is { IsEmpty: false } daughter)
        {
            rule.FirstWithWords ??= daughter;
            rule.LastWithWords = daughter;
        }

        if (packed.Row != Node.None)
        {
            machine.Slots = rule.Slots;
            TakeTransition(choice - 1, packed, rule);
        }
    }

    private void TakeTransition(int child, in PackedNode packed, OpenRule rule)
    {
        ref readonly var label = ref grammar.LabelOf(packed.Row);
        ref readonly var node = ref derivation.NodeAt(child);
        machine.Unification.Clashes = 0;
        if (node.Kind == NodeKind.Condition)
        {
            Bind(grammar.List(label.Slots), derivation.Forest.Solutions[node.Symbol]);
        }
        else
        {
            RunIfAny(label.Operation, addresses[child]);
        }

        if (packed.Breach.IsOfCondition)
        {
            violations.AddFailedCondition(rule.FirstWithWords, rule.LastWithWords, label.Place);
        }
        else if (packed.Breach.IsOfValues)
        {
            violations.AddClash(rule.LastWithWords, DescribeClash(), label.Place);
        }

        if (label.Breaks != TableFormat.None)
        {
            violations.AddDisorder(rule.FirstWithWords, rule.LastWithWords, label.Breaks);
        }
    }

    /// <summary>
    /// Gives a condition's variables their values. A slot that it is the first to use is complemented.
    /// </summary>
    private void Bind(ReadOnlySpan<int> slots, Solution solution)
    {
        for (int i = 0; i < slots.Length; i++)
        {
            int term = machine.Converter.Write(solution.Bindings[i]);
            if (slots[i] < 0)
            {
                machine.Slots[~slots[i]] = term;
            }
            else
            {
                machine.Unification.Unify(term, machine.Slots[slots[i]]);
            }
        }

        machine.Converter.ForgetVariables();
    }

    private string DescribeClash()
    {
        if (machine.Unification.Clashes == 0)
        {
            return "a clash of values";
        }

        var (found, wanted) = machine.Unification.FirstClash;
        machine.Converter.ForgetVariables();
        string description =
            $"{machine.Converter.ReadCell(found)} where {machine.Converter.ReadCell(wanted)} is wanted";
        machine.Converter.ForgetVariables();
        return description;
    }

    private void FinishRule(int choice, int category, in PackedNode packed)
    {
        int fieldCount = grammar.Categories[category].Fields;
        bool isGuessedWord = packed.Row == Node.None;
        if (isGuessedWord)
        {
            addresses[choice] = machine.Heap.AddVariables(fieldCount);
            return;
        }

        var final = grammar.Finals[packed.Row];
        machine.Slots = rules.Pop().Slots;
        addresses[choice] =
            final.Value == TableFormat.None
                ? machine.Heap.AddVariables(fieldCount + final.Extras)
                : machine.Heap.AddValue(grammar.List(final.Value));
        RunIfAny(final.Operation, addresses[choice]);
        if (packed.Breach.IsOfOrder)
        {
            violations.AddDisorder(derivation.Trees[choice], derivation.Trees[choice], packed.Breach.Place);
        }
    }

    private void MatchStartStatement(int category, int fields)
    {
        if (category == grammar.Settings.Start)
        {
            machine.Slots = new int[grammar.Settings.Slots];
            RunIfAny(grammar.Settings.StartOperation, fields);
        }
    }

    private void RunIfAny(int operation, int fields)
    {
        if (operation != TableFormat.None)
        {
            derivation.Request.Code.Run(operation, machine.Unifier, fields);
        }
    }

    /// <summary>A rule that has read some of its daughters.</summary>
    private sealed class OpenRule
    {
        public OpenRule(int slotCount)
        {
            Slots = new int[slotCount];
            Slots.AsSpan().Fill(TableFormat.None);
        }

        public int[] Slots { get; }

        public ParseTree? FirstWithWords { get; set; }

        public ParseTree? LastWithWords { get; set; }
    }
}
