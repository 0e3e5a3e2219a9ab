using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>What robust parsing has made of a tree's words.</summary>
internal static class Corrections
{
    /// <summary>Whether a phrase is no rule's, but stands for an unknown word or for one that is missing.</summary>
    public static bool IsGuess(ParseTree tree) =>
        !tree.IsWord && tree.Children is [{ IsWord: true } word] && word.Symbol == tree.Symbol;

    /// <summary>A tree's text with its slips corrected, its missing words put in and its extra ones left out.</summary>
    public static string TextOf(ParseTree tree)
    {
        var text = new StringBuilder();
        ParseTree? previous = null;
        foreach (var word in tree.DescendantsAndSelf())
        {
            if (!word.IsWord)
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

    private static string GapBetween(ParseTree previous, ParseTree word)
    {
        var input = word.Derivation.Input;
        bool followsExtra = word.Arc.Note is RepairNote { PassesOverWords: true };
        if (input.Words is null && !followsExtra && !previous.IsEmpty && !word.IsEmpty)
        {
            return input.Text.Substring(previous.End, word.Start - previous.End);
        }

        return Characters.KindAt(word.Text + " ", 0, out _) == CharacterKind.Unspaced ? "" : " ";
    }
}
