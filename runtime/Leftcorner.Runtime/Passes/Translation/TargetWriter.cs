using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// Writes one tree in the target language, by syntax-directed translation (definition 3 of Shibata, Hitaka and
/// Tomiura, 2003). From the root down, each phrase is replaced by the pieces of its rule's target, and the words that
/// rules choose are handed down to the leaves. A stack takes the place of recursion, so a tree may be of any depth.
/// </summary>
/// <remarks>
/// A target may name a daughter twice, so a text can be exponentially longer than its tree. Only the budget bounds it.
/// </remarks>
internal sealed class TargetWriter(Request request, Budget budget)
{
    private readonly TargetText text = new(request.Grammar);

    // What is still to be written, the next piece last.
    private readonly List<Pending> pending = [];

    // For each piece of the group in hand, how many daughters it has looked at.
    private Pool<int> cursors = new(4);

    public Translation Write(ParseTree root, double score)
    {
        pending.Add(new(PendingKind.Tree, root, default));
        while (pending.Count > 0)
        {
            var next = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            if (next.Kind == PendingKind.EndOfJoin)
            {
                text.EndJoin(next.Join!);
            }
            else if (next.Kind is PendingKind.SeparatePiece or PendingKind.JoinedPiece)
            {
                text.BeginPiece(next.Join!, isJoined: next.Kind == PendingKind.JoinedPiece);
            }
            else if (next.Kind == PendingKind.InsertedWord || next.Tree.IsWord)
            {
                WriteWord(next.Tree, next.Above.Head, isInserted: next.Kind == PendingKind.InsertedWord);
            }
            else
            {
                Expand(next.Tree, next.Above);
            }

            budget.Steps++;
            budget.Check(text.Size + pending.Count);
        }

        return text.ToTranslation(root, score);
    }

    /// <summary>How often a group is written: once for each copy of its daughters, or once if it names none.</summary>
    private static int CountCopies(ParseTree phrase, ReadOnlySpan<TargetPieceRow> group)
    {
        bool namesDaughter = false;
        int most = 0;
        foreach (ref readonly var piece in group)
        {
            if (piece.Reference == Reference.None)
            {
                continue;
            }

            int cursor = 0;
            int copies = 0;
            while (NextCopy(phrase, piece, ref cursor) != TableFormat.None)
            {
                copies++;
            }

            namesDaughter = true;
            most = Math.Max(most, copies);
        }

        return namesDaughter ? most : 1;
    }

    /// <summary>The index of the next daughter that a piece names, or none. The cursor moves past it.</summary>
    private static int NextCopy(ParseTree phrase, in TargetPieceRow piece, ref int cursor)
    {
        var daughters = phrase.Children;
        int count = daughters.Count;
        while (cursor < count)
        {
            int index = (piece.Marks & PieceMarks.Reversed) != 0 ? count - 1 - cursor : cursor;
            cursor++;
            var daughter = daughters[index];
            if (daughter.Row.IsPickedBy(piece.Reference, piece.Name, daughter.Symbol))
            {
                return index;
            }
        }

        return TableFormat.None;
    }

    /// <summary>Replaces a phrase by its pieces.</summary>
    private void Expand(ParseTree phrase, in ChosenWords<ChosenWord> above)
    {
        var target = new Target(request.Grammar, phrase.Action);

        // Each piece looks at each daughter.
        budget.Spend((long)target.Pieces.Length * phrase.Children.Count);
        if (target.IsLexical)
        {
            WriteLexical(phrase, above.Head, target.Pieces);
            return;
        }

        bool joins = target.Exists ? target.JoinsPieces : request.Grammar.Has(GrammarTraits.JoinsWords);
        var mother = new Mother(phrase, above, joins ? new() : null);
        int firstPushed = pending.Count;
        if (target.Exists)
        {
            PushPieces(mother, target);
        }
        else
        {
            for (int index = 0; index < phrase.Children.Count; index++)
            {
                PushJoint(mother, isJoined: (phrase.Children[index].Row.Marks & DaughterMarks.Joined) != 0);
                pending.Add(mother.Daughter(index, ownHead: default, ownFunction: default));
            }
        }

        if (mother.Join is not null)
        {
            pending.Add(new(PendingKind.EndOfJoin, phrase, default, mother.Join));
        }

        pending.Reverse(firstPushed, pending.Count - firstPushed);
    }

    /// <summary>Says how the next piece meets the one before, in a phrase that joins any.</summary>
    private void PushJoint(in Mother mother, bool isJoined)
    {
        if (mother.Join is not null)
        {
            var kind = isJoined ? PendingKind.JoinedPiece : PendingKind.SeparatePiece;
            pending.Add(new(kind, mother.Phrase, default, mother.Join));
        }
    }

    private void PushPieces(in Mother mother, in Target target)
    {
        int first = 0;
        while (first < target.Pieces.Length)
        {
            var group = target.GroupAt(first);
            int copies = CountCopies(mother.Phrase, group);
            cursors.Reset(group.Length, 0);
            PushJoint(mother, Target.IsJoined(group[0]));

            // The copies of a group beside a & are joined to each other too.
            int next = first + group.Length;
            bool isInJoin =
                Target.IsJoined(group[0]) || (next < target.Pieces.Length && Target.IsJoined(target.Pieces[next]));
            for (int copy = 0; copy < copies; copy++)
            {
                budget.Check(text.Size + pending.Count);
                for (int i = 0; i < group.Length; i++)
                {
                    if (copy > 0 || i > 0)
                    {
                        PushJoint(mother, i == 0 ? isInJoin : Target.IsJoined(group[i]));
                    }

                    PushPiece(mother, target, group[i], ref cursors[i]);
                }
            }

            first = next;
        }
    }

    private void PushPiece(in Mother mother, in Target target, in TargetPieceRow piece, ref int cursor)
    {
        var phrase = mother.Phrase;
        if (piece.Reference == Reference.None)
        {
            var word = new ChosenWord(phrase, piece.Word);
            pending.Add(new(PendingKind.InsertedWord, phrase, new(word, default, FunctionIsHigher: false)));
            return;
        }

        int index = NextCopy(phrase, piece, ref cursor);
        if (index == TableFormat.None)
        {
            return;
        }

        var daughter = phrase.Children[index];
        ref readonly var chooser = ref target.Pieces[target.PieceOf(daughter.Symbol, daughter.Row)];
        var head = ChosenWord.IfGiven(phrase, chooser.Word);
        var function = ChosenWord.IfGiven(phrase, chooser.FunctionWord);
        pending.Add(mother.Daughter(index, head, function));
    }

    private void WriteLexical(ParseTree phrase, in ChosenWord above, ReadOnlySpan<TargetPieceRow> pieces)
    {
        var source = phrase.Children.Count == 1 ? phrase.Children[0] : phrase;
        if (above.By is null)
        {
            var join = new TargetText.Join();
            foreach (ref readonly var piece in pieces)
            {
                text.BeginPiece(join, Target.IsJoined(piece));
                WriteWord(source, new(phrase, piece.Word), isInserted: false);
            }

            text.EndJoin(join);
            return;
        }

        // A word chosen above replaces the whole target. If it is empty it silences the word, endings and all.
        string word = request.Grammar.String(above.Word.Text);
        if (word.Length > 0)
        {
            word = Inflect(word, InflectionOf(above, phrase, pieces));
        }

        text.Append(word, source, above.By, isInserted: false);
    }

    /// <summary>A chosen word without a method of its own is inflected as the lexical rule's word would be.</summary>
    private static ChosenWord InflectionOf(in ChosenWord above, ParseTree phrase, ReadOnlySpan<TargetPieceRow> pieces)
    {
        if (above.Word.Method != TableFormat.None)
        {
            return above;
        }

        for (int i = pieces.Length - 1; i >= 0; i--)
        {
            if (pieces[i].Word.Method != TableFormat.None)
            {
                return new(phrase, pieces[i].Word);
            }
        }

        return above;
    }

    private void WriteWord(ParseTree source, in ChosenWord chosen, bool isInserted)
    {
        string word = chosen.By is null ? source.Text : request.Grammar.String(chosen.Word.Text);
        text.Append(Inflect(word, chosen), source, chosen.By, isInserted);
    }

    private string Inflect(string word, in ChosenWord inflection)
    {
        if (inflection.By is null || inflection.Word.Method == TableFormat.None)
        {
            return word;
        }

        return request.Code.Inflect(inflection.Word.Method, word, ArgumentsOf(inflection.By, inflection.Word));
    }

    /// <summary>The values that a rule passes to its method, as the whole analysis has bound them.</summary>
    private static Func<int, Term> ArgumentsOf(ParseTree phrase, TargetWordRow word) =>
        index => phrase.Derivation.Replay.ExtraOf(phrase, word.FirstExtra + index);

    /// <summary>A target word, and the phrase whose rule gives it. The default is no word.</summary>
    private readonly record struct ChosenWord(ParseTree? By, TargetWordRow Word)
    {
        public static ChosenWord IfGiven(ParseTree phrase, in TargetWordRow word) =>
            Target.IsGiven(word) ? new(phrase, word) : default;
    }

    private enum PendingKind
    {
        /// <summary>A tree, with what is chosen above it.</summary>
        Tree,

        /// <summary>A head word that the tree's rule inserts.</summary>
        InsertedWord,

        // These stand before each piece and after the last, in a phrase that joins any.
        SeparatePiece,
        JoinedPiece,
        EndOfJoin,
    }

    private readonly record struct Pending(
        PendingKind Kind,
        ParseTree Tree,
        ChosenWords<ChosenWord> Above,
        TargetText.Join? Join = null
    );

    /// <summary>A phrase that hands what is chosen above it down to its daughters.</summary>
    private readonly struct Mother(ParseTree phrase, in ChosenWords<ChosenWord> above, TargetText.Join? join)
    {
        private readonly ChosenWords<ChosenWord> above = above;

        // Which daughter has the function word matters only if a translation has been chosen for that.
        private readonly int functionDaughter = above.Function.By is null ? TableFormat.None : LastFunction(phrase);

        public ParseTree Phrase { get; } = phrase;

        /// <summary>Null if the phrase joins no pieces.</summary>
        public TargetText.Join? Join { get; } = join;

        public Pending Daughter(int index, ChosenWord ownHead, ChosenWord ownFunction)
        {
            var daughter = Phrase.Children[index];

            // No rule marks a guessed word, but it is the head of its phrase.
            bool isGuess = daughter.IsWord && daughter.Symbol >= 0 && daughter.LabelRow == TableFormat.None;
            var marks = isGuess ? DaughterMarks.Head : daughter.Row.Marks;
            bool functionFollows = index < functionDaughter;
            return new(PendingKind.Tree, daughter, above.ForDaughter(marks, functionFollows, ownHead, ownFunction));
        }

        private static int LastFunction(ParseTree phrase)
        {
            for (int index = phrase.Children.Count - 1; index >= 0; index--)
            {
                if ((phrase.Children[index].Row.Marks & DaughterMarks.Function) != 0)
                {
                    return index;
                }
            }

            return TableFormat.None;
        }
    }
}
