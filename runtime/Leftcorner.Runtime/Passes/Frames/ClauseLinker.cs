using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Resolves relative clauses and control: finds what a clause takes from its matrix, which is the clause or phrase that
/// it depends on. The matrix must have been filled already.
/// </summary>
internal sealed class ClauseLinker(FrameTables tables, Dictionary<Projection, FilledHead> filled, Budget budget)
{
    public ClauseLinks LinksOf(Projection head)
    {
        // A later conjunct has the links of its coordination.
        var clause = head.FirstConjunct;
        if (clause.Governor is not { } governor)
        {
            return default;
        }

        if (head.Is(Functions.Relative))
        {
            return new(new Referent(governor, clause), Controller: null);
        }

        var matrix = filled[governor];
        bool inheritsGap = clause.Is(Functions.Infinitive | Functions.Complement) && HasUnplacedGap(matrix);
        bool isControlled = head.Is(Functions.Controlled) && !clause.Is(Functions.Subject);
        return new(inheritsGap ? matrix.Antecedent : null, isControlled ? ControllerOf(clause, matrix) : null);
    }

    private bool HasUnplacedGap(FilledHead matrix)
    {
        budget.Spend(matrix.Arguments.Count);
        for (int i = 0; i < matrix.Arguments.Count; i++)
        {
            if (matrix.Arguments[i].IsGap && matrix.Filling.Slots[i] == TableFormat.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A clause in a slot of the frame is controlled by another slot if it can be, and else by the subject.
    /// </summary>
    private Referent? ControllerOf(Projection clause, FilledHead matrix)
    {
        budget.Spend(matrix.Arguments.Count);
        int own = Array.FindIndex(matrix.Referents, referent => referent?.Head == clause);
        if (own >= 0 && matrix.Filling.IsInFrame(own, tables))
        {
            for (int other = 0; other < matrix.Arguments.Count; other++)
            {
                if (other != own && Controls(matrix.Filling, other, own))
                {
                    return matrix.Referents[other];
                }
            }
        }

        int subject = matrix.Arguments.FindIndex(argument => argument.IsSurfaceSubject);
        return subject >= 0 ? matrix.Referents[subject] : null;
    }

    /// <summary>
    /// The clause's slot may say who acts, as for "promise". Otherwise an object does, as for "tell".
    /// </summary>
    private bool Controls(Filling filling, int argument, int clause)
    {
        if (!filling.IsInFrame(argument, tables))
        {
            return false;
        }

        int slot = filling.Slots[argument];
        int actors = tables.Slots[filling.Slots[clause]].Actor;
        if (actors != 0)
        {
            return filling.IsAmong(slot, actors, tables);
        }

        return tables.Slots[slot].Functions.HasAny(Functions.Object | Functions.Indirect);
    }
}
