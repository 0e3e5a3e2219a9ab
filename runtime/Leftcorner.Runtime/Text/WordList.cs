using System.Collections.Concurrent;
using System.ComponentModel;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>Words and phrases that are known only at run time. It may change while other threads parse.</summary>
public abstract class WordList
{
    private readonly ConcurrentDictionary<uint, Bucket> buckets = new();
    private readonly TextPieces pieces = new();
    private readonly CaseRule rule;

    private protected WordList(GrammarTables grammar) => rule = grammar.Settings.Case;

    /// <summary>The number of entries.</summary>
    public int Count { get; private set; }

    internal IEnumerable<Entry> Entries => buckets.SelectMany(bucket => bucket.Value.Entries);

    /// <summary>Removes every entry for a word or phrase, and says whether there was one.</summary>
    public bool Remove(string phrase) => Remove(phrase, _ => true);

    /// <summary>Removes all entries.</summary>
    public void Clear()
    {
        lock (pieces)
        {
            buckets.Clear();
            Count = 0;
        }
    }

    internal Bucket? Find(uint hash) => buckets.TryGetValue(hash, out var bucket) ? bucket : null;

    private protected void Add(string phrase, Term value)
    {
        lock (pieces)
        {
            string key = pieces.KeyOf(phrase ?? throw new ArgumentNullException(nameof(phrase)), rule);
            if (key.Length == 0)
            {
                throw new ArgumentException("A word list cannot hold a blank phrase.", nameof(phrase));
            }

            Change(entries =>
                entries.Any(e => e.Key == key && e.Value.Equals(value))
                    ? entries
                    : [.. entries, new(key, phrase, value)]
            );
        }
    }

    private protected bool Remove(string phrase, Func<Term, bool> chosen)
    {
        lock (pieces)
        {
            string key = pieces.KeyOf(phrase ?? throw new ArgumentNullException(nameof(phrase)), rule);
            return key.Length > 0 && Change(entries => [.. entries.Where(e => e.Key != key || !chosen(e.Value))]) != 0;
        }
    }

    /// <summary>Changes the entries under the hash of the current pieces, and the count of longer phrases under each of their beginnings.</summary>
    private int Change(Func<Entry[], Entry[]> change)
    {
        uint[] hashes = new uint[pieces.Count];
        for (int i = 0; i < hashes.Length; i++)
        {
            hashes[i] = TextPieces.Extend(i == 0 ? 0 : hashes[i - 1], pieces[i]);
        }

        int added = 0;
        for (int i = hashes.Length - 1; i >= 0; i--)
        {
            var old = Find(hashes[i]) ?? new([], 0);
            var bucket =
                i == hashes.Length - 1
                    ? old with
                    {
                        Entries = change(old.Entries),
                    }
                    : old with
                    {
                        Longer = old.Longer + added,
                    };
            added += bucket.Entries.Length - old.Entries.Length;
            if (bucket is { Entries: [], Longer: 0 })
            {
                buckets.TryRemove(hashes[i], out _);
            }
            else
            {
                buckets[hashes[i]] = bucket;
            }
        }

        Count += added;
        return added;
    }

    internal sealed record Entry(string Key, string Phrase, Term Value)
    {
        /// <summary>Made once, so that finding the entry in a sentence allocates nothing.</summary>
        public ArcNote Note { get; } = new() { Value = Value };
    }

    internal sealed record Bucket(Entry[] Entries, int Longer);
}

/// <summary>Words and phrases that are known only at run time, each with an object of the program's own.</summary>
/// <typeparam name="T">What an entry stands for.</typeparam>
public sealed class WordList<T> : WordList
    where T : notnull
{
    /// <summary>Makes an empty list that folds words as a grammar does. Only generated code calls this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public WordList(GrammarTables grammar)
        : base(grammar) { }

    /// <summary>Adds an entry, unless it is there already. A phrase with several objects is ambiguous.</summary>
    public void Add(string phrase, T value) =>
        Add(phrase, Term.Of(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>Removes one entry, and says whether it was there.</summary>
    public bool Remove(string phrase, T value) => Remove(phrase, Term.Of(value).Equals);
}
