using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Prediction;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Generation;

/// <summary>
/// Generates by parsing: in a depth-first search, word after word is chosen among those that can still make a sentence
/// of the wanted length. So no ambiguity repeats a sentence, and values, conditions and LP statements hold as they do
/// in a parse. Each sentence has the budget anew.
/// </summary>
internal sealed class SentenceGenerator
{
    /// <summary>How many lengths in a row may have no sentence before the search gives up.</summary>
    private const int MostEmptyLengths = 64;

    /// <summary>How many tries in a row may fail before it gives up.</summary>
    private const int MostDeadEnds = 20_000;

    /// <summary>Random sentences have one of the first so many lengths that the grammar has.</summary>
    private const int RandomLengths = 10;

    private readonly Request request;
    private readonly Random? random;
    private readonly Budget budget;
    private readonly SentenceSpace space;
    private int deadEnds;

    private SentenceGenerator(Request request, Random? random)
    {
        this.request = request;
        this.random = random;
        budget = request.NewBudget();
        var choices = new WordChoices(request.Grammar, new Vocabulary(request.Code, budget), random);
        space = new(request, choices.All(), budget);
    }

    public static IEnumerable<string> ShortestFirst(Request request)
    {
        var generator = new SentenceGenerator(request, null);
        HashSet<string> joined = [];
        foreach (int length in generator.Lengths())
        {
            HashSet<string> seen = [];
            foreach (string sentence in generator.OfLength(length).SelectMany(Spellings))
            {
                generator.budget.Spend(1);
                if (!seen.Add(sentence) || !generator.Parses(sentence))
                {
                    continue;
                }

                // Two rows of words may be one text once they are joined.
                string written = generator.Written(sentence);
                if (!request.Grammar.Has(GrammarTraits.JoinsWords) || joined.Add(written))
                {
                    yield return written;
                    generator.budget.Restart(request.Limits, request.Cancellation);
                }
            }
        }
    }

    public static IEnumerable<string> AtRandom(Request request, int seed)
    {
        var random = new Random(seed);
        var generator = new SentenceGenerator(request, random);
        List<int> lengths = [.. generator.Lengths().Take(RandomLengths)];
        while (lengths.Count > 0)
        {
            int length = lengths[random.Next(lengths.Count)];
            if (generator.OfLength(length).FirstOrDefault() is not { } words)
            {
                lengths.Remove(length);
                continue;
            }

            string sentence = string.Join(
                " ",
                words.Select(word => word.Spellings[random.Next(word.Spellings.Length)])
            );
            if (generator.Parses(sentence))
            {
                yield return generator.Written(sentence);
                generator.budget.Restart(request.Limits, request.Cancellation);
            }
        }
    }

    /// <summary>Every spelling of a row of choices.</summary>
    private static IEnumerable<string> Spellings(WordChoice[] words)
    {
        int[] sizes = Array.ConvertAll(words, word => word.Spellings.Length);
        foreach (int[] picks in Odometer.Count(sizes))
        {
            yield return string.Join(" ", words.Select((word, i) => word.Spellings[picks[i]]));
        }
    }

    /// <summary>The lengths that may have a sentence. They end where no longer one can exist.</summary>
    private IEnumerable<int> Lengths()
    {
        int emptyLengths = 1;
        if (Parses(""))
        {
            emptyLengths = 0;
            yield return 0;
        }

        for (int length = 1; ; length++)
        {
            if (space.Next([], length).Count > 0)
            {
                emptyLengths = 0;
                yield return length;
                continue;
            }

            if (!space.HasAtLeast(length))
            {
                yield break;
            }

            emptyLengths++;
            if (emptyLengths > MostEmptyLengths)
            {
                throw new ParseLimitException("EmptyLengths", MostEmptyLengths, "Generation finds no longer sentence");
            }
        }
    }

    private IEnumerable<WordChoice[]> OfLength(int length)
    {
        var prefixes = new Stack<WordChoice[]>([
            [],
        ]);
        while (prefixes.Count > 0)
        {
            var prefix = prefixes.Pop();
            if (prefix.Sum(word => word.Length) == length)
            {
                yield return prefix;
                continue;
            }

            var next = space.Next(prefix, length);
            if (next.Count == 0)
            {
                CountDeadEnd();
            }

            if (random is not null)
            {
                WordChoices.Shuffle(next, random);
            }

            for (int i = next.Count - 1; i >= 0; i--)
            {
                prefixes.Push([.. prefix, next[i]]);
            }
        }
    }

    /// <summary>
    /// The text may read otherwise than it was meant, or a value that was cut short may hide a clash.
    /// </summary>
    private bool Parses(string sentence)
    {
        using var workspace = Workspace.Borrow(budget);
        if (!Loosening.IsSentence(workspace, request.Code, Input.Of(sentence), request.Start, request.Pretokenized))
        {
            CountDeadEnd();
            return false;
        }

        deadEnds = 0;
        return true;
    }

    /// <summary>A sentence with no space at its joins, unless it would then be read as none.</summary>
    private string Written(string spaced)
    {
        if (!request.Grammar.Has(GrammarTraits.JoinsWords))
        {
            return spaced;
        }

        string joined = BestTree(spaced) is { } tree ? JoinedText.Of(spaced, tree) : spaced;
        return joined == spaced || Parses(joined) ? joined : spaced;
    }

    private ParseTree? BestTree(string sentence)
    {
        using var workspace = Workspace.Borrow(budget);
        var input = Input.Of(sentence);
        return Loosening.IsSentence(
            workspace,
            request.Code,
            input,
            request.Start,
            request.Pretokenized,
            forForest: true
        )
            ? new Analyses(request.For(input), workspace.ReadForest()).Best()
            : null;
    }

    private void CountDeadEnd()
    {
        deadEnds++;
        if (deadEnds > MostDeadEnds)
        {
            throw new ParseLimitException("DeadEnds", MostDeadEnds, "Generation finds no further sentence");
        }
    }
}
