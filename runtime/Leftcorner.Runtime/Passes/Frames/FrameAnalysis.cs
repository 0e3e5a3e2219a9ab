using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>Reads the frames off one tree. A head may have several fillings, and a rank for each head picks one reading.</summary>
internal sealed partial class FrameAnalysis
{
    /// <summary>How many fillings are kept for each frame and set of its slots.</summary>
    private const int MostFillings = 4;

    private readonly ParseTree tree;
    private readonly FrameLexicon lexicon;
    private readonly FrameMatcher matcher;
    private readonly List<Projection> projections;
    private readonly Dictionary<(Projection, Projection?), Choices> choices = [];

    public FrameAnalysis(ParseTree tree, FrameLexicon lexicon) =>
        (this.tree, this.lexicon, matcher, projections) = (tree, lexicon, new(lexicon), Projection.Of(tree, lexicon));

    public int HeadCount => projections.Count;

    /// <summary>The reading with these ranks, and for each head what its next filling would add to the cost: infinity if it has none.</summary>
    public FrameReading Read(int[] ranks, double weight, out double[] dearer)
    {
        Dictionary<Projection, Filled> done = [];
        dearer = new double[projections.Count];
        double regret = 0;
        int misfits = 0;
        for (int i = 0; i < projections.Count; i++)
        {
            var head = projections[i];
            var (antecedent, controller) = LinksOf(head, done);
            var (dependents, arguments, fillings) = ChoicesOf(head, antecedent);
            int rank = Math.Min(ranks[i], fillings.Count - 1);
            regret += fillings[rank].Cost - fillings[0].Cost;
            misfits += fillings[rank].Misfits;
            dearer[i] =
                rank + 1 < fillings.Count
                    ? weight * (fillings[rank + 1].Cost - fillings[rank].Cost)
                    : double.PositiveInfinity;
            done[head] = new(
                arguments,
                fillings[rank],
                antecedent,
                [
                    .. arguments.Select(argument =>
                        argument.Source switch
                        {
                            Argument.Antecedent => antecedent,
                            Argument.Controller => controller,
                            var own => new(dependents[own], null),
                        }
                    ),
                ]
            );
        }

        return new(tree, Instantiate(done), tree.Cost + (weight * regret), misfits);
    }

    /// <summary>The noun that a clause modifies or whose gap has been passed down to it, and the phrase that acts in a clause with no subject.</summary>
    private (Source? Antecedent, Source? Controller) LinksOf(Projection head, Dictionary<Projection, Filled> done)
    {
        var clause = head.Outermost;
        if (clause.Parent is not { } governor)
        {
            return default;
        }

        if (head.Is(Functions.Relative))
        {
            return (new(governor, clause), null);
        }

        var matrix = done[governor];
        int gap = matrix.Find(i =>
            matrix.Filling.Slots[i] == TableFormat.None
            && matrix.Arguments[i] is { Source: Argument.Antecedent, IsEarly: true }
        );
        var passed = gap >= 0 && clause.Is(Functions.Infinitive | Functions.Complement) ? matrix.Antecedent : null;
        if (!head.Is(Functions.Controlled) || clause.Is(Functions.Subject))
        {
            return (passed, null);
        }

        // The slot may say who acts. Otherwise the object does in a slot of the frame, and the subject does outside it.
        int own = matrix.Find(i => matrix.Sources[i]?.Head == clause),
            actor = TableFormat.None;
        if (own >= 0 && PlaceInFrame(matrix.Filling, own) >= 0)
        {
            int named = lexicon.Tables.Slots[matrix.Filling.Slots[own]].Actor;
            actor = matrix.Find(i =>
                i != own
                && PlaceInFrame(matrix.Filling, i) is var place and >= 0
                && (
                    named != 0
                        ? ((named >> place) & 1) != 0
                        : (
                            lexicon.Tables.Slots[matrix.Filling.Slots[i]].Functions
                            & (Functions.Object | Functions.Indirect)
                        ) != 0
                )
            );
        }

        actor = actor >= 0 ? actor : matrix.Find(i => matrix.Arguments[i].IsSurfaceSubject);
        return (passed, actor >= 0 ? matrix.Sources[actor] : null);
    }

    /// <summary>The place among its frame's slots of the one that an argument fills, or <see cref="TableFormat.None"/>.</summary>
    private int PlaceInFrame(Filling filling, int argument) =>
        filling.Frame != TableFormat.None
        && lexicon.Tables.Frames[filling.Frame] is var frame
        && filling.Slots[argument] >= frame.FirstSlot
        && filling.Slots[argument] < frame.SlotEnd
            ? filling.Slots[argument] - frame.FirstSlot
            : TableFormat.None;

    private Choices ChoicesOf(Projection head, Source? antecedent)
    {
        if (choices.TryGetValue((head, antecedent?.Head), out var known))
        {
            return known;
        }

        List<Projection> dependents =
        [
            .. head.Dependents.Concat(head.Shared).OrderBy(dependent => dependent.Top.Start),
        ];
        List<Argument> arguments = [];
        for (int i = 0; i < dependents.Count; i++)
        {
            var dependent = dependents[i];
            if (
                !dependent.Is(Functions.Marker | Functions.Auxiliary)
                && Argument.Of(
                    dependent.Functions,
                    dependent.Marker,
                    dependent.Head,
                    dependent.Top.Start < head.Word.Start
                )
                    is { } argument
            )
            {
                arguments.Add(argument with { Source = i });
            }
        }

        if (antecedent is not null && !head.Is(Functions.Relative))
        {
            arguments.Add(
                new(Functions.Object, 0, antecedent.Head.Head) { Source = Argument.Antecedent, IsEarly = true }
            );
        }

        Argument.Complete(arguments, head.Functions, antecedent?.Head.Head ?? Head.Unseen, matcher.Actors);
        var all = matcher.All(head.Head, arguments, FrameMatcher.Excused(head.Functions), MostFillings);

        // A filling is a reading of its own if it says something new, and breaks and leaves out no more than the best.
        HashSet<string> seen = [];
        static int Unplaced(Filling filling) => filling.Slots.Count(slot => slot == TableFormat.None);
        List<Filling> fillings =
        [
            .. all.Where(filling =>
                filling.Misfits <= all[0].Misfits
                && Unplaced(filling) <= Unplaced(all[0])
                && seen.Add(
                    string.Join(
                        "\n",
                        [
                            filling.Frame == TableFormat.None
                                ? ""
                                : lexicon.Grammar.String(lexicon.Tables.Frames[filling.Frame].Meaning),
                            .. RolesOf(filling),
                        ]
                    )
                )
            ),
        ];
        return choices[(head, antecedent?.Head)] = new(dependents, arguments, fillings);
    }

    /// <summary>Each argument's role once the slots' actions have run, or null if it fills no slot.</summary>
    private string?[] RolesOf(Filling filling)
    {
        int[] slots = [.. filling.Slots];
        for (int i = 0; i < slots.Length; i++)
        {
            if (PlaceInFrame(filling, i) >= 0 && lexicon.Tables.Slots[filling.Slots[i]].Swaps is var swaps and not 0)
            {
                int first = lexicon.Tables.Frames[filling.Frame].FirstSlot;
                int other = Array.FindIndex(slots, slot =>
                    slot >= first && slot < first + 32 && ((swaps >> (slot - first)) & 1) != 0
                );
                if (other >= 0)
                {
                    (slots[i], slots[other]) = (slots[other], slots[i]);
                }
                else
                {
                    slots[i] = first + Collections.BitSets.Count((ulong)((swaps & -swaps) - 1));
                }
            }
        }

        return
        [
            .. slots.Select(slot =>
                slot == TableFormat.None ? null : lexicon.Grammar.String(lexicon.Tables.Slots[slot].Role)
            ),
        ];
    }

    private sealed record Choices(List<Projection> Dependents, List<Argument> Arguments, List<Filling> Fillings);

    /// <summary>A filler. Where it is the noun that a clause modifies, <c>Clause</c> is that clause.</summary>
    private sealed record Source(Projection Head, Projection? Clause);

    private sealed record Filled(List<Argument> Arguments, Filling Filling, Source? Antecedent, Source?[] Sources)
    {
        public int Find(Func<int, bool> test) =>
            Enumerable.Range(0, Arguments.Count).Where(test).DefaultIfEmpty(TableFormat.None).First();
    }
}
