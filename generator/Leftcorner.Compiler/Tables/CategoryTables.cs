using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>The rows that describe each category, how its rules start, and the grammar as a whole.</summary>
internal sealed class CategoryTables(
    Grammar grammar,
    Automata automata,
    LeftCorners corners,
    WordTests tests,
    TablePools pools
)
{
    public IEnumerable<CategoryRow> Rows(
        CellEncoder cells,
        Dictionary<Symbol, FeatureBits> featureBits,
        int[] opensAhead
    )
    {
        var disordered = automata.Disordered.ToDictionary(automaton => automaton.Mother);
        foreach (var automaton in automata.Legal)
        {
            var mother = automaton.Mother;
            disordered.TryGetValue(mother, out var forbiddenOrders);
            featureBits.TryGetValue(mother, out var bits);
            yield return new()
            {
                Name = pools.Text(mother.Name),
                Traits = TraitsOf(automaton),
                Initial = automaton.Initial.Index,
                Disordered = forbiddenOrders?.Initial.Index ?? TableFormat.None,
                Functor = mother.Functor.Arity == 0 ? TableFormat.None : cells.RowOf(mother.Functor),
                Fields = mother.Functor.Arity,
                Packing = pools.List(bits?.Packing ?? []),
                Link = pools.Set(corners.Link[mother.Index]),
                OpensFirst = opensAhead[automaton.Initial.Index],
            };
        }
    }

    public SettingsRow Settings() =>
        new()
        {
            Start = grammar[grammar.Start].Index,
            StartOperation = automata.StartTest?.Index ?? TableFormat.None,

            // The one slot more is for the history.
            Slots = automata.Catalogue.SlotCount + 1,
            Traits = TraitsOfGrammar(),
            Case = grammar.Case,
            DecimalMark = grammar.DecimalMark,
            Seeds = pools.List(automata.Legal.Where(IsSeed).Select(automaton => automaton.Mother.Index)),
            Nullable = pools.Set(corners.Nullability.Categories),
            Relaxations = grammar.Relaxations,
        };

    /// <summary>Files each rule under its left corner, as BUP files its clauses.</summary>
    public void WriteStarts(StateTables states, TableSet tables)
    {
        var bottomUp = automata.Legal.Where(automaton => !IsSeed(automaton));
        var startsOf = bottomUp.SelectMany(states.StartsOf).ToLookup(start => start.Symbol, start => start.Row);
        List<StartRow> rows = [];
        List<int> offsets = [0];
        foreach (var symbol in grammar.Symbols)
        {
            rows.AddRange(startsOf[symbol.Index]);
            offsets.Add(rows.Count);
        }

        tables.Add(Table.StartOffsets, offsets);
        tables.Add(Table.Starts, rows);
    }

    /// <summary>
    /// A mother that can begin without a word has no left corner to wait for, so it starts when predicted.
    /// </summary>
    private bool IsSeed(Automaton automaton) =>
        automaton.Initial.Finals.Count > 0 || automaton.Initial.Transitions.Exists(corners.Nullability.IsSilent);

    private CategoryTraits TraitsOf(Automaton automaton)
    {
        var traits = tests.NeedsOf(automaton.Mother);
        if (automaton.Mother.IsPlaceholder)
        {
            traits |= CategoryTraits.Placeholder;
        }

        if (grammar.InsidePlaceholders.Contains(automaton.Mother))
        {
            return traits | CategoryTraits.InsidePlaceholder | CategoryTraits.Strict;
        }

        if (automaton.Mother.IsShipped)
        {
            return traits | CategoryTraits.Strict;
        }

        bool canBeOneWord = automaton.Initial.Transitions.Exists(next =>
            next.ReadsWord && next.Target.Finals.Count > 0
        );
        return canBeOneWord ? traits | CategoryTraits.Lexical : traits;
    }

    private GrammarTraits TraitsOfGrammar()
    {
        var traits = grammar.Matching | (grammar.JoinsWords ? GrammarTraits.JoinsWords : GrammarTraits.None);
        bool hasValues =
            automata.Catalogue.Operations.Count > 0
            || grammar.Categories.Exists(category => category.Functor.Arity > 0);
        if (!hasValues && !tests.AreUsed && !grammar.JoinsWords && !automata.Legal.Exists(IsSeed))
        {
            traits |= GrammarTraits.Plain;
        }

        if (tests.AreUsed)
        {
            traits |= GrammarTraits.TestsWords;
        }

        if (grammar.Terminals.Exists(word => word.IsIgnored))
        {
            traits |= GrammarTraits.IgnoresWords;
        }

        if (grammar.Categories.Exists(category => category.IsPlaceholder))
        {
            traits |= GrammarTraits.HasPlaceholders;
        }

        if (automata.Transitions.Any(CanReadEmptyHead))
        {
            traits |= GrammarTraits.EmptyHeads;
        }

        return traits;
    }

    private bool CanReadEmptyHead(Transition transition) =>
        transition.Label.Marks.HasFlag(DaughterMarks.Head) && corners.Nullability.IsSilent(transition);
}
