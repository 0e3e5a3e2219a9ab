using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>Some words of the input in a row, which may be meant for one listed phrase.</summary>
/// <param name="Words">The words.</param>
/// <param name="Text">They as they were given.</param>
/// <param name="Key">Their folded form.</param>
internal sealed record TypedSpan(Arc[] Words, string Text, string Key)
{
    /// <summary>An arc of no symbol over all of them. Several of the caller's tokens become one.</summary>
    public Arc Arc
    {
        get
        {
            var first = Words[0];
            var token = Words.Length > 1 && first.Note?.Token is not null ? new(Text) : first.Note?.Token;
            return first with
            {
                To = Words[^1].To,
                End = Words[^1].End,
                Cost = Words.Sum(word => word.Cost),
                Note = new() { Token = token },
            };
        }
    }
}

/// <summary>Goes through the runs of a lattice's words, which must have been found.</summary>
internal sealed class TypedSpans(Request request, Lattice lattice, Budget budget)
{
    /// <summary>A longer text is near to nothing.</summary>
    private const int LongestText = 128;

    private readonly GrammarTables grammar = request.Grammar;
    private readonly TextPieces pieces = new();

    /// <summary>
    /// Visits each word, and then each longer run for as long as the visitor says that it may be of use.
    /// </summary>
    public void Visit(Func<TypedSpan, bool> visit)
    {
        var wordsFrom = lattice.Words.ToArray().ToLookup(word => word.From);
        Queue<Arc[]> pending = [];
        foreach (var first in lattice.Words.ToArray())
        {
            pending.Enqueue([first]);
            while (pending.Count > 0)
            {
                var words = pending.Dequeue();
                budget.Check(pending.Count);
                budget.Spend(words.Length);
                if (Of(words) is { } span && visit(span))
                {
                    foreach (var next in wordsFrom[words[^1].To])
                    {
                        pending.Enqueue([.. words, next]);
                    }
                }
            }
        }
    }

    public TypedSpan? Of(Arc[] words)
    {
        string text = request.Input.Words is null
            ? lattice.Text.Substring(words[0].Start, words[^1].End - words[0].Start)
            : string.Join(" ", words.Select(word => lattice.TextOf(word)));
        return text.Length > LongestText ? null : new(words, text, pieces.KeyOf(text, grammar.Settings.Case));
    }
}
