using System.Diagnostics;
using Leftcorner.Chart;
using Leftcorner.Terms;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Shieber's restriction, as an agenda: among the words not yet given, a value keeps only its top levels, so that there
/// are finitely many. What is cut off becomes a variable, so whatever unified before still does.
/// </summary>
/// <param name="chart">The chart, which takes every step from left to right.</param>
/// <param name="firstUnseen">Words that end here or later have not been given yet.</param>
/// <param name="depth">How many levels of compounds a value keeps.</param>
internal sealed unsafe class Restriction(EdgeChart chart, int firstUnseen, int depth) : Agenda
{
    /// <summary>The depth at which even constants become variables.</summary>
    public const int KeepsNothing = -1;

    public override void Offer(in Step step)
    {
        if (step.Key.End < firstUnseen || step.Key.Value == ValueStore.Empty)
        {
            chart.Enqueue(step);
            return;
        }

        var restricted = step;
        restricted.Key.Value = Restrict(step.Key.Value, FieldCount(step.Key));
        chart.Enqueue(restricted);
    }

    private int FieldCount(in EdgeKey key)
    {
        var grammar = chart.Grammar;
        Debug.Assert(key.Category < grammar.CategoryCount && key.Symbol < grammar.StateCount, "The symbol has a row.");
        return key.IsConstituent
            ? grammar.Categories[key.Category].Fields
            : grammar.List(grammar.States[key.Symbol].Live).Length;
    }

    private int Restrict(int value, int fields)
    {
        var machine = chart.Rules.Machine;
        if (depth == KeepsNothing)
        {
            return machine.BlankValue(fields);
        }

        machine.BeginRule();
        return machine.Copier.Store(machine.Load(value), fields, depth);
    }
}
