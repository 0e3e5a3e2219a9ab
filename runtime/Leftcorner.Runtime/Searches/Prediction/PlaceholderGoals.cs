using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Tells which goals of a <see cref="PrefixTable"/> lie inside a placeholder. A goal is <i>in sight</i> if it is the
/// sentence's, or an edge outside every placeholder waits for it. One goal may serve edges both inside and outside.
/// </summary>
internal sealed class PlaceholderGoals(PrefixTable table)
{
    private GrammarTables grammar = null!;
    private Pool<bool> isInSight = new(0);

    // For each goal, the latest search that has met it.
    private Pool<int> metBy = new(0);
    private Pool<int> pending = new(0);
    private int search;

    /// <summary>The open word that is shown for a placeholder.</summary>
    public static int SymbolOf(GrammarTables grammar, int category)
    {
        int symbol = grammar.FirstOpenWord;
        while (grammar.OpenWord(symbol) != new OpenWordRow(OpenWordKind.Placeholder, category))
        {
            symbol++;
        }

        return symbol;
    }

    /// <summary>Looks at the closed columns. The answers below hold until those change.</summary>
    public void Survey(GrammarTables tables, Budget budget)
    {
        grammar = tables;
        isInSight.Clear(table.Goals.Count);
        metBy.Clear(table.Goals.Count);
        search = 0;
        isInSight[PrefixTable.SentenceGoal] = true;
        for (int position = 0; position < table.Position; position++)
        {
            // An edge may come to wait for a goal that was made before its own.
            while (BringIntoSight(table.FirstGoal(position), table.FirstGoal(position + 1), budget)) { }
        }
    }

    public bool IsOutside(int edge) => ShowsWords(GoalOf(edge));

    /// <summary>The placeholders in sight that can read a word at a position, each with an edge that does.</summary>
    public List<(int Goal, int Edge)> ReadingAt(int position, Budget budget)
    {
        List<(int Goal, int Edge)> found = [];
        search++;
        for (int edge = table.LastReaderAt(position); edge != None; edge = table.Entries[edge].Next)
        {
            Meet(GoalOf(edge));
            while (pending.Count > 0)
            {
                int goal = pending.Pop();
                if (isInSight[goal] && IsPlaceholder(goal))
                {
                    found.Add((goal, edge));
                }

                for (int next = table.Goals[goal].LastWaitingEdge; next != None; next = table.WaitingEdges[next].Next)
                {
                    budget.Spend(1);
                    Meet(GoalOf(table.WaitingEdges[next].Edge));
                }
            }
        }

        return found;
    }

    /// <summary>Whether the words up to a position make a whole phrase for a goal that has begun before it.</summary>
    public bool IsFinishedAt(int goal, int position)
    {
        for (int entry = table.FirstEntry(position); entry < table.FirstEntry(position + 1); entry++)
        {
            ref readonly var key = ref table.Entries[entry].Key;
            if (key.IsConstituent && key.Annotation == goal && key.Start < position)
            {
                return true;
            }
        }

        return false;
    }

    private int GoalOf(int edge) => table.Entries[edge].Key.Annotation;

    /// <summary>A placeholder that is the whole sentence shows its words.</summary>
    private bool IsPlaceholder(int goal) =>
        goal != PrefixTable.SentenceGoal && grammar.Has(table.Goals[goal].Category, CategoryTraits.Placeholder);

    private bool ShowsWords(int goal) => isInSight[goal] && !IsPlaceholder(goal);

    private void Meet(int goal)
    {
        if (metBy[goal] != search)
        {
            metBy[goal] = search;
            pending.Add(goal);
        }
    }

    /// <summary>Goes once over the goals of a column, and says whether any more are in sight.</summary>
    private bool BringIntoSight(int firstGoal, int endGoal, Budget budget)
    {
        bool hasChanged = false;
        for (int goal = firstGoal; goal < endGoal; goal++)
        {
            int next = table.Goals[goal].LastWaitingEdge;
            for (; next != None && !isInSight[goal]; next = table.WaitingEdges[next].Next)
            {
                budget.Spend(1);
                isInSight[goal] = IsOutside(table.WaitingEdges[next].Edge);
                hasChanged |= isInSight[goal];
            }
        }

        return hasChanged;
    }
}
