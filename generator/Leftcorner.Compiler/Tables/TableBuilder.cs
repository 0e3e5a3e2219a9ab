using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out the automata and their relations as the rows that the runtime reads.</summary>
internal sealed class TableBuilder
{
    private readonly Grammar grammar;
    private readonly TableSet tables = new();
    private readonly RuleFilterTables ruleFilter;

    public TableBuilder(Grammar grammar, Automata automata, LeftCorners corners, WordTests tests)
    {
        this.grammar = grammar;
        TestsDaughters = tests.AreUsed || grammar.JoinsWords;
        Cells = new(automata);
        Actions = new(grammar, Pools);
        var featureBits = FeatureBits.OfCategories(automata, Cells);

        // This gives each state its row as its index, which all that follows relies on.
        var labels = new LabelTable(tests, featureBits, Pools);
        States = new(automata, labels, Actions, Cells, Pools);
        States.WriteTo(tables);
        labels.WriteTo(tables);

        int[] opensAhead = OpenWordsAhead.Find(grammar, automata.Legal);
        var joined = new JoinedWords(grammar, automata.Legal, corners.Nullability);
        Words = new(grammar, States.WordReadings(), corners, joined, opensAhead, Pools);
        Words.WriteTo(tables);
        RunBits = new(grammar, Words, corners);
        RunBits.WriteTo(tables);
        ruleFilter = new(automata.Legal, Words);

        var categories = new CategoryTables(grammar, automata, corners, tests, Pools);
        tables.Add(Table.Categories, categories.Rows(Cells, featureBits, opensAhead));
        tables.Add(Table.Settings, [categories.Settings()]);
        if (grammar.MissingCost is { } missingCost)
        {
            tables.Append(Table.Settings, missingCost);
        }

        categories.WriteStarts(States, tables);
        tables.Add(Table.Lemmas, tests.Lemmas.Zip(tests.Classes, LemmaRowOf));
    }

    public StateTables States { get; }

    public WordTables Words { get; }

    public RunBits RunBits { get; }

    /// <summary>Whether a daughter must pass word tests or joins, which its label's row describes.</summary>
    public bool TestsDaughters { get; }

    public CellEncoder Cells { get; }

    public TablePools Pools { get; } = new();

    public ActionTables Actions { get; }

    /// <summary>The tables in their order. Call it last, since writing code adds to the pools.</summary>
    public List<PackedTable> Finish()
    {
        Cells.WriteTo(tables, Pools);
        Pools.WriteTo(tables);
        ruleFilter.WriteTo(tables, room: CompilerLimits.TableSize - tables.Size);
        if (tables.Size > CompilerLimits.TableSize)
        {
            throw new LimitException(
                grammar.Rules[0].Location,
                nameof(CompilerLimits.TableSize),
                CompilerLimits.TableSize,
                "The grammar's tables are too large",
                "Move part of the lexicon into a word list, or order more daughters."
            );
        }

        return tables.InOrder;
    }

    private LemmaRow LemmaRowOf(string key, int[] classes) => new(Pools.Text(key), Pools.List(classes));
}
