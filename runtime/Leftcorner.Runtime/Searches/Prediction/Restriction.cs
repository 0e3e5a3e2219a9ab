using System.Diagnostics;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Shieber's restriction, as an agenda: among the words not yet given, a value keeps only its top levels, so that there
/// are finitely many. What is cut off becomes a variable, so whatever unified before still does. A placeholder keeps no
/// value there, and has only a few words, or long numbers would crowd out all else.
/// </summary>
/// <param name="chart">The chart, which takes every step from left to right.</param>
/// <param name="firstUnseen">Words that end here or later have not been given yet.</param>
/// <param name="depth">How many levels of compounds a value keeps.</param>
/// <param name="start">The category of the whole sentence.</param>
internal sealed unsafe class Restriction(EdgeChart chart, int firstUnseen, int depth, int start) : Agenda
{
    private const int MostWordsOfPlaceholder = 3;
    private const CategoryTraits OfPlaceholder = CategoryTraits.Placeholder | CategoryTraits.InsidePlaceholder;

    /// <summary>The depth at which even constants become variables.</summary>
    public const int KeepsNothing = -1;

    // The limits of each try but the last. The chart also has room for a few entries for each arc.
    private const int TrialEntries = 100_000;
    private const long TrialEntriesPerArc = 8;
    private const long TrialSteps = 2_000_000;
    private const int TrialValueSize = 2_000;
    private const int TrialValueGrowth = 50;

    /// <summary>The depths to try, from the mildest to the harshest.</summary>
    public static readonly int[] Depths = [ValueCopier.AnyDepth, 2, 0, KeepsNothing];

    /// <summary>The small part of a budget in which to try a depth, for a chart that has some entries.</summary>
    public static Budget TrialBudget(Budget whole, int arcs, long entries)
    {
        var limits = whole.Limits;
        var trial = new ParseLimits
        {
            ChartSize = (int)Math.Min(limits.ChartSize, entries + TrialEntries + (TrialEntriesPerArc * arcs)),
            Steps = Math.Min(limits.Steps - whole.Steps, TrialSteps),
            ValueSize = Math.Min(limits.ValueSize, TrialValueSize),
            ValueGrowth = Math.Min(limits.ValueGrowth, TrialValueGrowth),
        };
        return new(trial, whole.Cancellation);
    }

    /// <summary>What a depth leaves of an entry's value.</summary>
    public static int ValueOf(in EdgeKey key, int depth, RuleMachine machine)
    {
        if (key.Value == ValueStore.Empty)
        {
            return key.Value;
        }

        var grammar = machine.Grammar;
        Debug.Assert(key.Category < grammar.CategoryCount && key.Symbol < grammar.StateCount, "The symbol has a row.");
        int fields = key.IsConstituent
            ? grammar.Categories[key.Category].Fields
            : grammar.List(grammar.States[key.Symbol].Live).Length;
        if (depth == KeepsNothing)
        {
            return machine.BlankValue(fields);
        }

        machine.BeginRule();
        return machine.Copier.Store(machine.Load(key.Value), fields, depth);
    }

    public override void Offer(in Step step)
    {
        var machine = chart.Rules.Machine;
        var grammar = machine.Grammar;
        int mother = step.Key.IsConstituent ? step.Key.Category : grammar.States[step.Key.Symbol].Mother;
        bool isOfPlaceholder = grammar.Has(mother, OfPlaceholder);
        bool isTooLong = isOfPlaceholder && step.Key.End - step.Key.Start > MostWordsOfPlaceholder;
        if (isTooLong && !grammar.Has(start, OfPlaceholder))
        {
            return;
        }

        var restricted = step;
        int kept = isOfPlaceholder ? KeepsNothing : depth;
        if (step.Key.End >= firstUnseen && kept != ValueCopier.AnyDepth)
        {
            restricted.Key.Value = ValueOf(step.Key, kept, machine);
        }

        chart.Enqueue(restricted);
    }
}
