using System.Text;
using Leftcorner.CodeGeneration;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <inheritdoc/>
internal sealed class RepairReader : IRepairReader
{
    public static readonly RepairReader Instance = new();

    public bool LeavesValue(ParseTree sentence) =>
        sentence.Symbol != TableFormat.None && !MayHaveCutName(sentence) && !NeedsGuess(sentence);

    public string CorrectedTextOf(ParseTree tree)
    {
        var text = new StringBuilder();
        ParseTree? previous = null;
        foreach (var word in tree.DescendantsAndSelf())
        {
            bool isMissingCategory = word.IsEmpty && word.Symbol < word.Derivation.Grammar.CategoryCount;
            if (!word.IsWord || isMissingCategory)
            {
                continue;
            }

            if (previous is not null)
            {
                text.Append(GapBetween(previous, word));
            }

            text.Append((word.Arc.Note as RepairNote)?.Correction ?? word.Text);
            previous = word;
        }

        return text.ToString();
    }

    /// <summary>
    /// Only the builders can tell whether they need what was guessed. A <c>string</c> category would take any word.
    /// </summary>
    private static bool NeedsGuess(ParseTree sentence)
    {
        var guesses = sentence.DescendantsAndSelf().Where(tree => tree.IsGuess).ToList();
        if (guesses.Count == 0)
        {
            return false;
        }

        try
        {
            TypedTrees.Built<object?>(sentence);
        }
        catch (Exception fault) when (fault is InvalidOperationException or InvalidCastException)
        {
            return true;
        }

        return guesses.Exists(guess => guess.Built is not null)
            || !sentence.Arguments.All(argument => argument.IsGround());
    }

    /// <summary>
    /// Whether a word was passed over just where longer entries of a list differ from the one that was read. If there
    /// are "bedroom lights", then "garage lights" is no way to say "lights".
    /// </summary>
    private static bool MayHaveCutName(ParseTree sentence)
    {
        var extras = sentence.Violations.Where(violation => violation.Kind == ViolationKind.Extra).ToList();
        var request = sentence.Derivation.Request;
        var words = sentence.DescendantsAndSelf().Where(tree => tree is { IsWord: true, IsEmpty: false }).ToList();
        var pieces = new TextPieces();
        for (int i = 0; i < words.Count && extras.Count > 0; i++)
        {
            var word = words[i];
            if (!WordKinds.Is(request.Grammar, word.Symbol, OpenWordKind.List))
            {
                continue;
            }

            bool followsExtra = HasExtraBetween(i > 0 ? words[i - 1].End : int.MinValue, word.Start);
            bool precedesExtra = HasExtraBetween(word.End, i + 1 < words.Count ? words[i + 1].Start : int.MaxValue);
            string key = pieces.KeyOf(word.CorrectedText, request.Grammar.Settings.Case);
            var lists = request.Code.ListsOf(word.Symbol - request.Grammar.FirstOpenWord);
            bool mayLackBeginning = followsExtra && lists.Any(list => list.Sorted.HasLongerEndingIn(key));
            bool mayLackEnd = precedesExtra && lists.Any(list => list.Sorted.HasLongerBeginningWith(key));
            if (mayLackBeginning || mayLackEnd)
            {
                return true;
            }
        }

        return false;

        bool HasExtraBetween(int start, int end) => extras.Exists(extra => start <= extra.Start && extra.End <= end);
    }

    private static string GapBetween(ParseTree previous, ParseTree word)
    {
        var input = word.Derivation.Input;
        bool followsExtra = word.Arc.Note is RepairNote { PassesOverWords: true };
        bool lacksSpace = previous.Arc.Note is RepairNote { LacksSpaceAfter: true };
        if (input.Words is null && !followsExtra && !lacksSpace && !previous.IsEmpty && !word.IsEmpty)
        {
            return input.Text.Substring(previous.End, word.Start - previous.End);
        }

        return Characters.KindAt(word.Text + " ", 0, out _) == CharacterKind.Unspaced ? "" : " ";
    }
}
