using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Listed words and phrases under the hash of their letters, as <see cref="LooseSpelling"/> tells letters from gaps.
/// It finds them in text that is spelt loosely, or in which they begin and end inside words.
/// </summary>
/// <remarks>
/// It is a hash table with chaining that serves as a sparse trie. A beginning of a phrase has a node wherever words may
/// part, and otherwise only after 4, 8, 16… letters. So a phrase takes few nodes, and a search reads at most twice as
/// far as some phrase agrees with it. One thread may write while others read, because a chain changes by single writes
/// and a grown table is a copy.
/// </remarks>
internal sealed class SpellingIndex(GrammarTables grammar)
{
    private const int FirstCheckpoint = 4;

    private readonly LooseSpelling spelling = new(grammar);
    private readonly LooseFolding folding = new();
    private Pool<char> folded = new(32);
    private Node?[] chains = new Node?[16];
    private int count;

    /// <summary>The length of the longest loose key that it has held.</summary>
    public int LongestKey { get; private set; }

    /// <summary>The phrases that it has ever held and that <see cref="PlainText"/> may spell loosely.</summary>
    public Initials LooselySpelt { get; } = new();

    /// <summary>The index of a grammar's own words. It is made when it is first needed.</summary>
    public static SpellingIndex Of(GrammarTables grammar)
    {
        if (grammar.Spellings is SpellingIndex known)
        {
            return known;
        }

        lock (grammar)
        {
            return (SpellingIndex)(grammar.Spellings ??= OfListedWords(grammar));
        }
    }

    /// <summary>Whether every phrase with more letters than this has a node for so many of them.</summary>
    public static bool IsCheckpoint(int letters) => letters >= FirstCheckpoint && (letters & (letters - 1)) == 0;

    /// <summary>The first node of the chain that holds those with a hash, among others.</summary>
    public Node? ChainOf(uint hash)
    {
        var table = Volatile.Read(ref chains);
        return Volatile.Read(ref table[WordHashRow.Home(hash, table.Length - 1)]);
    }

    /// <summary>Whether some phrase has a node for a beginning with this hash.</summary>
    public bool HasBeginning(uint hash) => FindBeginning(hash) is not null;

    /// <summary>Whether it has a word with a loose key that is all letters and symbols.</summary>
    public bool HasWord(ReadOnlySpan<char> key)
    {
        uint hash = TextPieces.FnvOffsetBasis;
        foreach (char letter in key)
        {
            hash = LooseSpelling.Extend(hash, letter);
        }

        var node = ChainOf(hash);
        while (node is not null && !key.SequenceEqual((node.Word?.LooseKey).AsSpan()))
        {
            node = node.Next;
        }

        return node is not null;
    }

    /// <summary>Adds a word of the grammar, or with its note an entry of a word list.</summary>
    public void Add(string phrase, string exactKey, int symbol, ArcNote? note)
    {
        string key = KeyOf(phrase);
        LongestKey = Math.Max(LongestKey, key.Length);
        if (PlainText.MaySpellLoosely(key, exactKey))
        {
            LooselySpelt.Add(key);
        }

        uint hash = CountBeginnings(key, change: 1);
        Append(new(hash, new(key == exactKey ? exactKey : key, exactKey, symbol, note)));
    }

    /// <summary>Removes the entry of a word list that has a note.</summary>
    public void Remove(string phrase, ArcNote note)
    {
        uint hash = CountBeginnings(KeyOf(phrase), change: -1);
        for (var node = ChainOf(hash); node is not null; node = node.Next)
        {
            if (ReferenceEquals(node.Word?.Note, note))
            {
                Unlink(node);
            }
        }
    }

    private static SpellingIndex OfListedWords(GrammarTables grammar)
    {
        var index = new SpellingIndex(grammar);
        for (int symbol = grammar.CategoryCount; symbol < grammar.FirstOpenWord; symbol++)
        {
            var word = grammar.Terminal(symbol);
            index.Add(grammar.String(word.Spelling), grammar.String(word.Key), symbol, note: null);
        }

        return index;
    }

    private static ref Node? EndOfChain(Node?[] table, uint hash)
    {
        ref var link = ref table[WordHashRow.Home(hash, table.Length - 1)];
        while (link is not null)
        {
            link = ref link.Next;
        }

        return ref link;
    }

    private string KeyOf(string phrase)
    {
        folded.Count = 0;
        spelling.Fold(phrase.AsSpan().Trim(), folding, ref folded);
        return folded.Span.ToString();
    }

    /// <summary>Counts a key in or out of the nodes of its beginnings, and gives the hash of all its letters.</summary>
    private uint CountBeginnings(string key, int change)
    {
        uint hash = TextPieces.FnvOffsetBasis;
        int letters = 0;
        bool followsLetter = false;
        for (int i = 0; i < key.Length; i++)
        {
            bool isGap = spelling.IsGap(key[i]);
            if (followsLetter && (isGap || IsCheckpoint(letters) || LooseSpelling.MayPartBefore(key, i)))
            {
                CountBeginning(hash, change);
            }

            followsLetter = !isGap;
            if (!isGap)
            {
                hash = LooseSpelling.Extend(hash, key[i]);
                letters++;
            }
        }

        return hash;
    }

    private void CountBeginning(uint hash, int change)
    {
        var node = FindBeginning(hash) ?? Append(new(hash, word: null));
        node.Phrases += change;
        if (node.Phrases == 0)
        {
            Unlink(node);
        }
    }

    private Node? FindBeginning(uint hash)
    {
        var node = ChainOf(hash);
        while (node is not null && (node.Hash != hash || node.Word is not null))
        {
            node = node.Next;
        }

        return node;
    }

    private Node Append(Node node)
    {
        if (count == chains.Length)
        {
            Grow();
        }

        Volatile.Write(ref EndOfChain(chains, node.Hash), node);
        count++;
        return node;
    }

    private void Unlink(Node node)
    {
        ref var link = ref chains[WordHashRow.Home(node.Hash, chains.Length - 1)];
        while (link != node)
        {
            link = ref link!.Next;
        }

        Volatile.Write(ref link, node.Next);
        count--;
    }

    private void Grow()
    {
        var grown = new Node?[4 * chains.Length];
        foreach (var chain in chains)
        {
            for (var node = chain; node is not null; node = node.Next)
            {
                EndOfChain(grown, node.Hash) = new(node.Hash, node.Word) { Phrases = node.Phrases };
            }
        }

        Volatile.Write(ref chains, grown);
    }

    /// <summary>A whole word or phrase or, if <see cref="Word"/> is null, a beginning.</summary>
    internal sealed class Node(uint hash, IndexedWord? word)
    {
        public readonly uint Hash = hash;
        public readonly IndexedWord? Word = word;
        public Node? Next;

        /// <summary>For a beginning, how many phrases have it.</summary>
        public int Phrases;
    }
}

/// <summary>A listed word or phrase, folded both ways. An entry of a word list has a note and no symbol.</summary>
internal sealed class IndexedWord(string looseKey, string exactKey, int symbol, ArcNote? note)
{
    public readonly string LooseKey = looseKey;
    public readonly string ExactKey = exactKey;
    public readonly int Symbol = symbol;
    public readonly ArcNote? Note = note;
}
