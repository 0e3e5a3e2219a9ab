using Leftcorner.Chart;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>
/// Generates by parsing: word after word is chosen among those that can still make a sentence of the wanted length. So no ambiguity
/// repeats a sentence, and values, conditions and LP statements hold as they do in a parse.
/// </summary>
internal sealed class SentenceGenerator(Request request, Random? random, CancellationToken cancellation)
{
    /// <summary>How many lengths in a row may have no sentence, and how many tries in a row may fail, before the search gives up.</summary>
    private const int MostEmptyLengths = 64,
        MostDeadEnds = 20_000;

    /// <summary>Random sentences have one of the first so many lengths that the grammar has.</summary>
    private const int RandomLengths = 10;

    private readonly SentenceSpace space = new(request, random);
    private int deadEnds;

    public static IEnumerable<string> ShortestFirst(Request request, CancellationToken cancellation)
    {
        var generator = new SentenceGenerator(request, null, cancellation);
        HashSet<string> seen = [];
        foreach (int length in generator.Lengths())
        {
            seen.Clear();
            foreach (
                string sentence in generator
                    .OfLength(length)
                    .SelectMany(Spell)
                    .Where(sentence => seen.Add(sentence) && generator.Parses(sentence))
            )
            {
                yield return sentence;
            }
        }
    }

    public static IEnumerable<string> AtRandom(Request request, int seed, CancellationToken cancellation)
    {
        var random = new Random(seed);
        var generator = new SentenceGenerator(request, random, cancellation);
        for (List<int> lengths = [.. generator.Lengths().Take(RandomLengths)]; lengths.Count > 0; )
        {
            int length = lengths[random.Next(lengths.Count)];
            if (generator.OfLength(length).FirstOrDefault() is not { } words)
            {
                lengths.Remove(length);
            }
            else if (
                string.Join(" ", words.Select(word => word.Spellings[random.Next(word.Spellings.Length)]))
                    is var sentence
                && generator.Parses(sentence)
            )
            {
                yield return sentence;
            }
        }
    }

    /// <summary>Every spelling of a row of choices, counting up like an odometer.</summary>
    private static IEnumerable<string> Spell(WordChoice[] words)
    {
        int[] picks = new int[words.Length];
        for (int turned = 0; turned >= 0; )
        {
            yield return string.Join(" ", words.Select((word, i) => word.Spellings[picks[i]]));
            for (turned = words.Length - 1; turned >= 0 && ++picks[turned] == words[turned].Spellings.Length; turned--)
            {
                picks[turned] = 0;
            }
        }
    }

    /// <summary>The lengths that may have a sentence. They end where no longer one can exist.</summary>
    private IEnumerable<int> Lengths()
    {
        for (int length = 0, empty = 0; ; length++)
        {
            if (length == 0 ? Parses("") : space.Next([], length, orMore: false, cancellation).Count > 0)
            {
                empty = 0;
                yield return length;
            }
            else if (length > 0 && space.Next([], length, orMore: true, cancellation).Count == 0)
            {
                yield break;
            }
            else if (++empty > MostEmptyLengths)
            {
                throw new ParseLimitException("EmptyLengths", MostEmptyLengths, "Generation finds no longer sentence");
            }
        }
    }

    private IEnumerable<WordChoice[]> OfLength(int length)
    {
        for (
            var prefixes = new Stack<WordChoice[]>([
                [],
            ]);
            prefixes.Count > 0;

        )
        {
            var prefix = prefixes.Pop();
            if (prefix.Sum(word => word.Length) == length)
            {
                yield return prefix;
                continue;
            }

            var next = space.Next(prefix, length, orMore: false, cancellation);
            Tried(next.Count == 0);
            foreach (var word in Enumerable.Reverse(SentenceSpace.Shuffled(next, random)))
            {
                prefixes.Push([.. prefix, word]);
            }
        }
    }

    /// <summary>The text may read otherwise than it was meant, or a value that was cut short may have hidden a clash.</summary>
    private bool Parses(string sentence)
    {
        var budget = request.NewBudget(cancellation);
        using var workspace = Workspace.Borrow();
        (request with { Input = Input.Of(sentence) }).Scan(workspace.Scanner, budget);
        bool parses = workspace.Recognize(request.Code, workspace.Lattice, request.Start, budget, forForest: false);
        deadEnds = parses ? 0 : deadEnds;
        Tried(!parses);
        return parses;
    }

    private void Tried(bool failed)
    {
        if (failed && ++deadEnds > MostDeadEnds)
        {
            throw new ParseLimitException("DeadEnds", MostDeadEnds, "Generation finds no further sentence");
        }
    }
}
