using System.Collections.Concurrent;
using System.ComponentModel;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>Words and phrases that are known only at run time. It may change while other threads parse.</summary>
public abstract class WordList
{
    private const int FilterWords = 16;

    // A trie of pieces, kept in a hash table: there is a bucket under the hash of each phrase and of each beginning of
    // one. A bucket never changes but is replaced whole, so parsers read without a lock.
    private readonly ConcurrentDictionary<uint, Bucket> buckets = new();

    // The phrase that is being added or removed. Writers lock this, and so take turns.
    private readonly TextPieces pieces = new();

    // A Bloom filter of the first pieces that entries have had. It is read without a lock, and gains bits first.
    private readonly uint[] firstPieces = new uint[FilterWords];

    private volatile SpellingIndex? spellings;
    private volatile SortedPhrases? sorted;

    private protected WordList(GrammarTables grammar, WordList? origin)
    {
        Grammar = grammar;
        Origin = origin ?? this;
        Alone = [this];
        Clear();
    }

    /// <summary>The number of entries.</summary>
    public int Count { get; private set; }

    /// <summary>The parser's own list, which this one is or adds to.</summary>
    internal WordList Origin { get; }

    /// <summary>The lists of a call that adds none.</summary>
    internal WordList[] Alone { get; }

    /// <summary>
    /// The entries as they are now, in order. It is made when it is first searched after a change.
    /// </summary>
    internal SortedPhrases Sorted => sorted ?? Sort();

    /// <summary>The same entries by their letters. Unless words are joined, it is made when text first fails.</summary>
    internal SpellingIndex Spellings => spellings ?? IndexSpellings();

    private protected GrammarTables Grammar { get; }

    /// <summary>Removes every entry for a word or phrase, and says whether there was one.</summary>
    public bool Remove(string phrase) => Remove(phrase, _ => true);

    /// <summary>Removes all entries.</summary>
    public void Clear()
    {
        lock (pieces)
        {
            buckets.Clear();
            Array.Clear(firstPieces, 0, FilterWords);
            spellings = Grammar.Has(GrammarTraits.JoinsWords) ? new(Grammar) : null;
            sorted = null;
            Count = 0;
        }
    }

    /// <summary>
    /// Whether an entry may begin with a piece. For a short list, this is seldom true where none does.
    /// </summary>
    internal bool MayBeginWith(in Piece piece) => (FilterWordOf(piece) & (1u << (int)piece.Hash)) != 0;

    /// <summary>The bucket for a hash from <see cref="TextPieces.Extend"/>, or null if no entry begins so.</summary>
    internal Bucket? Find(uint hash) => buckets.TryGetValue(hash, out var bucket) ? bucket : null;

    private protected void Add(string phrase, Term value)
    {
        lock (pieces)
        {
            string key = Split(phrase);
            if (key.Length == 0)
            {
                throw new ArgumentException("A word list cannot hold a blank phrase.", nameof(phrase));
            }

            FilterWordOf(pieces[0]) |= 1u << (int)pieces[0].Hash;
            uint[] hashes = HashesOfBeginnings();
            var entries = BucketAt(hashes[^1]).Entries;
            bool isListed = entries.Any(entry => entry.Key == key && entry.Value.Equals(value));
            if (!isListed)
            {
                var entry = new Entry(key, phrase, value);
                ReplaceEntries(hashes, [.. entries, entry]);
                spellings?.Add(phrase, key, TableFormat.None, entry.Note);
            }
        }
    }

    private protected bool Remove(string phrase, Func<Term, bool> isChosen)
    {
        lock (pieces)
        {
            string key = Split(phrase);
            if (key.Length == 0)
            {
                return false;
            }

            uint[] hashes = HashesOfBeginnings();
            var entries = BucketAt(hashes[^1]).Entries;
            var removed = Array.FindAll(entries, entry => entry.Key == key && isChosen(entry.Value));
            ReplaceEntries(hashes, Array.FindAll(entries, entry => entry.Key != key || !isChosen(entry.Value)));
            foreach (var entry in removed)
            {
                spellings?.Remove(entry.Phrase, entry.Note);
            }

            return removed.Length > 0;
        }
    }

    private SpellingIndex IndexSpellings()
    {
        lock (pieces)
        {
            if (spellings is { } known)
            {
                return known;
            }

            var index = new SpellingIndex(Grammar);
            foreach (var bucket in buckets)
            {
                foreach (var entry in bucket.Value.Entries)
                {
                    index.Add(entry.Phrase, entry.Key, TableFormat.None, entry.Note);
                }
            }

            return spellings = index;
        }
    }

    private SortedPhrases Sort()
    {
        lock (pieces)
        {
            var entries = buckets.SelectMany(bucket => bucket.Value.Entries);
            return sorted ??= new(entries.Select(entry => new Phrase(entry.Key, entry.Phrase) { Note = entry.Note }));
        }
    }

    /// <summary>Splits a phrase into <see cref="pieces"/>, and gives its key.</summary>
    private string Split(string phrase) =>
        pieces.KeyOf(phrase ?? throw new ArgumentNullException(nameof(phrase)), Grammar.Settings.Case);

    /// <summary>The hashes of the first piece, of the first two, and so on up to the whole phrase.</summary>
    private uint[] HashesOfBeginnings()
    {
        uint[] hashes = new uint[pieces.Count];
        uint hash = 0;
        for (int i = 0; i < hashes.Length; i++)
        {
            hash = TextPieces.Extend(hash, pieces[i]);
            hashes[i] = hash;
        }

        return hashes;
    }

    /// <summary>Sets the entries under a phrase's hash, and corrects the count under each of its beginnings.</summary>
    private void ReplaceEntries(uint[] hashes, Entry[] entries)
    {
        var whole = BucketAt(hashes[^1]);
        int added = entries.Length - whole.Entries.Length;
        Store(hashes[^1], whole with { Entries = entries });
        for (int i = hashes.Length - 2; i >= 0; i--)
        {
            var beginning = BucketAt(hashes[i]);
            Store(hashes[i], beginning with { LongerEntries = beginning.LongerEntries + added });
        }

        Count += added;
        sorted = null;
    }

    private ref uint FilterWordOf(in Piece piece) => ref firstPieces[(piece.Hash >> 5) % FilterWords];

    private Bucket BucketAt(uint hash) => Find(hash) ?? Bucket.Empty;

    private void Store(uint hash, Bucket bucket)
    {
        if (bucket is { Entries: [], LongerEntries: 0 })
        {
            buckets.TryRemove(hash, out _);
        }
        else
        {
            buckets[hash] = bucket;
        }
    }

    /// <summary>A phrase, both folded and as it was given, with one thing that it stands for.</summary>
    internal sealed record Entry(string Key, string Phrase, Term Value)
    {
        /// <summary>Made once, so that finding the entry in a sentence allocates nothing.</summary>
        public ArcNote Note { get; } = new() { Value = Value };
    }

    /// <summary>The entries whose pieces have one hash, and the number of longer ones that begin with it.</summary>
    internal sealed record Bucket(Entry[] Entries, int LongerEntries)
    {
        public static readonly Bucket Empty = new([], 0);
    }
}

/// <summary>Words and phrases that are known only at run time, each with an object of the program's own.</summary>
/// <typeparam name="T">What an entry stands for.</typeparam>
public sealed class WordList<T> : WordList
    where T : notnull
{
    /// <summary>Makes an empty list that folds words as a grammar does. Only generated code calls this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public WordList(GrammarTables grammar)
        : base(grammar, origin: null) { }

    private WordList(GrammarTables grammar, WordList origin)
        : base(grammar, origin) { }

    /// <summary>
    /// Makes an empty list for the same open word of the same parser. Its entries count only in the calls that have it
    /// among their <c>ParseOptions.Lists</c>, and there beside the parser's own.
    /// </summary>
    public WordList<T> CreateEmpty() => new(Grammar, Origin);

    /// <summary>Adds an entry, unless it is there already. A phrase with several objects is ambiguous.</summary>
    public void Add(string phrase, T value) =>
        Add(phrase, Term.Of(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>Removes one entry, and says whether it was there.</summary>
    public bool Remove(string phrase, T value) => Remove(phrase, Term.Of(value).Equals);
}
