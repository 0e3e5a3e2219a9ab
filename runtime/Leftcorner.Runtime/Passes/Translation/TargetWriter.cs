using System.Globalization;
using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>Writes out one tree in the target language.</summary>
internal sealed unsafe class TargetWriter(Results.IGeneratedCode parser)
{
    private readonly StringBuilder text = new();
    private readonly List<AlignedWord> alignment = [];
    private readonly List<Task> tasks = [];

    public Translation Write(ParseTree root, double score)
    {
        for (tasks.Add(new(root, default, default)); tasks.Count > 0; )
        {
            var (tree, above, inserted) = tasks[^1];
            tasks.RemoveAt(tasks.Count - 1);
            int first = tasks.Count;
            if (inserted.By is not null || tree.IsWord)
            {
                Append(tree, inserted.By is null ? above.Head : inserted, isInserted: inserted.By is not null);
            }
            else
            {
                Expand(tree, above, new(tree.Derivation.Grammar, tree.Action));
            }

            tasks.Reverse(first, tasks.Count - first);
        }

        return new(text.ToString(), score, root, alignment);
    }

    private static bool NeedsSpace(char before, char after) =>
        !IsUnspaced(before)
        && !IsUnspaced(after)
        && after is not (',' or ';' or ':' or '،' or '%')
        && !Characters.EndsSentence(after)
        && char.GetUnicodeCategory(after)
            is not (UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation);

    /// <summary>Half of a surrogate pair counts only if it is from the planes of Chinese characters, which a low half cannot show.</summary>
    private static bool IsUnspaced(char c) =>
        Characters.IsUnspaced(c)
        || char.IsWhiteSpace(c)
        || c is (>= '\uFF01' and <= '\uFF60') or (>= '\uD840' and <= '\uD8BF');

    private static Chosen Own(ParseTree phrase, in TargetWordRow word) =>
        Target.IsGiven(word) ? new(phrase, word) : default;

    /// <summary>Queues a phrase's pieces, in their order.</summary>
    private void Expand(ParseTree phrase, in Choices<Chosen> above, in Target target)
    {
        var pieces = target.Pieces;
        if (target.Row.IsLexical != 0)
        {
            WriteLexical(phrase, above.Head, pieces);
            return;
        }

        for (int child = 0; !target.Exists && child < phrase.Children.Count; child++)
        {
            Queue(phrase, child, above, default, default);
        }

        // A group is written once for each copy of the daughters in it, and a piece on its own is a group of one.
        for (int first = 0, end; first < pieces.Length; first = end)
        {
            bool names = false;
            int copies = 0;
            for (
                end = first;
                end < pieces.Length
                    && (end == first || (pieces[end].Group != 0 && pieces[end].Group == pieces[first].Group));
                end++
            )
            {
                names |= pieces[end].Reference != Reference.None;
                while (Copy(phrase, pieces[end], copies) >= 0)
                {
                    copies++;
                }
            }

            for (int copy = 0; copy < (names ? copies : 1); copy++)
            {
                foreach (var piece in pieces.Slice(first, end - first))
                {
                    if (piece.Reference == Reference.None)
                    {
                        tasks.Add(new(phrase, default, Own(phrase, piece.Word)));
                    }
                    else if (Copy(phrase, piece, copy) is >= 0 and var child)
                    {
                        // The first piece that names a daughter speaks for all that do.
                        var chooser = pieces[target.PieceOf(phrase.Children[child].Symbol, phrase.Children[child].Row)];
                        Queue(phrase, child, above, Own(phrase, chooser.Word), Own(phrase, chooser.FunctionWord));
                    }
                }
            }
        }
    }

    /// <summary>The index among the children of the nth daughter that a piece names, or none.</summary>
    private static int Copy(ParseTree phrase, in TargetPieceRow piece, int nth)
    {
        for (int i = 0; i < phrase.Children.Count && piece.Reference != Reference.None; i++)
        {
            int child = piece.IsReversed != 0 ? phrase.Children.Count - 1 - i : i;
            if (
                phrase.Children[child].Row.IsPickedBy(piece.Reference, piece.Name, phrase.Children[child].Symbol)
                && nth-- == 0
            )
            {
                return child;
            }
        }

        return TableFormat.None;
    }

    private void Queue(ParseTree phrase, int index, in Choices<Chosen> above, Chosen head, Chosen function)
    {
        var child = phrase.Children[index];
        bool functionFollows =
            above.Function.By is not null
            && phrase.Children.Skip(index + 1).Any(later => (later.Row.Marks & DaughterMarks.Function) != 0);
        bool isGuess = child.IsWord && child.Symbol >= 0 && child.LabelRow == TableFormat.None;
        tasks.Add(
            new(
                child,
                above.Into(isGuess ? DaughterMarks.Head : child.Row.Marks, functionFollows, head, function),
                default
            )
        );
    }

    /// <summary>A word chosen above replaces the whole target, and is inflected as the target's own word would have been.</summary>
    private void WriteLexical(ParseTree phrase, Chosen above, ReadOnlySpan<TargetPieceRow> pieces)
    {
        var source = phrase.Children.Count == 1 ? phrase.Children[0] : phrase;
        var inflection = above;
        foreach (var piece in pieces)
        {
            if (above.By is null)
            {
                Append(source, new(phrase, piece.Word), isInserted: false);
            }

            inflection =
                above.Word.Method == TableFormat.None && piece.Word.Method != TableFormat.None
                    ? new(phrase, piece.Word)
                    : inflection;
        }

        if (above.By is not null)
        {
            Append(source, above, isInserted: false, inflection);
        }
    }

    private void Append(ParseTree source, Chosen chosen, bool isInserted, Chosen? inflection = null)
    {
        var grammar = source.Derivation.Grammar;
        string word = chosen.By is null ? source.Text : grammar.String(chosen.Word.Text);
        if (
            (inflection ?? chosen) is { By: { } rule, Word: { Method: not TableFormat.None } form }
            && (inflection is null || word.Length > 0)
        )
        {
            word = parser.Inflect(form.Method, word, index =>
                rule.Derivation.Replay.ExtraOf(rule, form.FirstExtra + index)
            );
        }

        if (
            text.Length > 0
            && word.Length > 0
            && NeedsSpace(text[text.Length - (char.IsLowSurrogate(text[^1]) && text.Length > 1 ? 2 : 1)], word[0])
        )
        {
            text.Append(' ');
        }

        var aligned = new AlignedWord(text.Length, text.Append(word).Length, source, isInserted);
        var place = chosen.By is null ? default : grammar.Places[new Target(grammar, chosen.By.Action).Row.Place];
        alignment.Add(
            chosen.By is null
                ? aligned
                : aligned with
                {
                    Rule = grammar.String(place.Source),
                    File = grammar.String(place.File),
                    Line = place.Line,
                }
        );
    }

    /// <summary>A target word, and the phrase whose rule gives it.</summary>
    private readonly record struct Chosen(ParseTree? By, TargetWordRow Word);

    /// <summary>A tree to write with what is chosen above it, or a word that its rule inserts.</summary>
    private readonly record struct Task(ParseTree Tree, Choices<Chosen> Above, Chosen Inserted);
}
