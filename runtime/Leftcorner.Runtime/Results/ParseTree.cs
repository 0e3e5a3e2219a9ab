using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>A phrase or word of one analysis. It is immutable.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CodeGeneration.ParseTreeJsonConverter))]
#endif
public sealed class ParseTree
{
    private readonly ParseTree[] children;

    internal ParseTree(Derivation derivation, int choice, int symbol, ParseTree[] children, int start, int end)
    {
        Derivation = derivation;
        Choice = choice;
        Symbol = symbol;
        this.children = children;
        Start = start;
        End = end;
    }

    /// <summary>
    /// The name of a phrase's category. A word has its spelling in the grammar, an open word has its name, as in
    /// <c>$number</c>, and the root over unconnected fragments has <c>fragments</c>.
    /// </summary>
    public string Category
    {
        get
        {
            if (Symbol >= Grammar.CategoryCount)
            {
                return Grammar.String(Grammar.Terminal(Symbol).Spelling);
            }

            // Robust parsing keeps words that are no symbol of the grammar.
            if (IsWord)
            {
                return Text;
            }

            return Symbol == TableFormat.None ? "fragments" : Grammar.CategoryName(Symbol);
        }
    }

    /// <summary>The label that the mother's rule gives this daughter, or null.</summary>
    public string? Label => Row.Name.Length == 0 ? null : Grammar.String(Row.Name);

    /// <summary>Whether this is a leaf that stands for text.</summary>
    public bool IsWord { get; internal init; }

    /// <summary>The daughters, in the order of the text.</summary>
    public IReadOnlyList<ParseTree> Children => children;

    /// <summary>
    /// The daughter marked <c>^</c>. Where there is none or it is empty, the first daughter that has words. Null for a
    /// word or an empty phrase.
    /// </summary>
    public ParseTree? Head =>
        Array.Find(children, child => !child.IsEmpty && child.IsMarked(DaughterMarks.Head))
        ?? Array.Find(children, child => !child.IsEmpty);

    /// <summary>The word at the end of the chain of heads. Null for an empty phrase.</summary>
    public ParseTree? HeadWord
    {
        get
        {
            var word = this;
            while (word is { IsWord: false })
            {
                word = word.Head;
            }

            return word;
        }
    }

    /// <summary>
    /// The head word of the daughter marked <c>~</c>, or else the head's function word. Null if there is neither.
    /// </summary>
    public ParseTree? FunctionWord
    {
        get
        {
            for (var phrase = this; phrase is not null; phrase = phrase.Head)
            {
                var marked = Array.FindLast(phrase.children, child => child.IsMarked(DaughterMarks.Function));
                if (marked is not null)
                {
                    return marked.HeadWord;
                }
            }

            return null;
        }
    }

    /// <summary>
    /// Where the words begin: an offset in UTF-16 units of the text as it was given, or a position among the caller's
    /// tokens.
    /// </summary>
    public int Start { get; }

    /// <summary>Where they end.</summary>
    public int End { get; }

    /// <summary>The words as they were given.</summary>
    public string Text => Token?.Text ?? TextBetween(Start, End);

    /// <summary>
    /// The words as they were meant: where robust parsing has repaired the sentence, with slips corrected, missing
    /// words put in and extra ones left out. Builders are given this.
    /// </summary>
    public string CorrectedText => Derivation.Analyses.Repairs?.CorrectedTextOf(this) ?? Text;

    /// <summary>For a word, the caller's token if tokens were given.</summary>
    public Token? Token => IsWord ? Arc.Note?.Token : null;

    /// <summary>The sum of the costs of the rules, arcs and violations in this tree.</summary>
    public double Cost { get; internal set; }

    /// <summary>
    /// The category's arguments, with all that the whole analysis binds. An open word has one: its number, object or
    /// text.
    /// </summary>
    public IReadOnlyList<Term> Arguments
    {
        get
        {
            if (IsWord && Symbol >= Grammar.FirstOpenWord)
            {
                return [OpenValues.Of(Grammar, Arc, Derivation.Input.Text)];
            }

            return Fields?.Arguments ?? [];
        }
    }

    /// <summary>The category's features that the whole analysis gives a value.</summary>
    public IReadOnlyDictionary<string, Term> Features => Fields?.Features ?? new Dictionary<string, Term>();

    /// <summary>What robust parsing overlooked in the whole analysis that this tree is part of.</summary>
    public IReadOnlyList<Violation> Violations => Derivation.Analyses.IsRelaxed ? Derivation.Replay.Violations : [];

    /// <summary>
    /// Whether the whole analysis that this tree is part of has a value to act on. One from robust parsing has none if
    /// it is fragments, if its value would come from a word that is unknown or missing, or if it may have cut a name
    /// short.
    /// </summary>
    public bool HasValue => Derivation.Analyses.Repairs?.LeavesValue(Derivation.Root) ?? true;

    /// <summary>The coordination that this phrase is, or null.</summary>
    public Coordination? Coordination => Derivation.Coordinations?.CoordinationOf(this);

    /// <summary>The coordinations in this tree, each before those inside it.</summary>
    public IReadOnlyList<Coordination> Coordinations =>
        Derivation.Coordinations is null
            ? []
            : [.. DescendantsAndSelf().Select(tree => tree.Coordination).OfType<Coordination>()];

    /// <summary>
    /// For the empty node in a gapped conjunct, the word that is understood there: the head word of the full conjunct.
    /// Otherwise null.
    /// </summary>
    public ParseTree? Restored => IsEmpty ? Derivation.Coordinations?.RestoredAt(this) : null;

    /// <summary>
    /// For what is left of a gapped conjunct, the phrase of the full conjunct whose place it takes. Otherwise, or if
    /// none fits, null.
    /// </summary>
    public ParseTree? Counterpart => Derivation.Coordinations?.CounterpartOf(this);

    internal Derivation Derivation { get; }

    /// <summary>Its index among the derivation's choices.</summary>
    internal int Choice { get; }

    internal int Symbol { get; }

    internal int LabelRow { get; set; } = TableFormat.None;

    /// <summary>The user's object for this phrase. It is read and written under the lock of the derivation.</summary>
    internal object? Built { get; set; }

    internal bool IsBuilt { get; set; }

    internal bool IsEmpty => Start == End;

    internal ref readonly Node Node => ref Derivation.NodeAt(Choice);

    internal ref readonly Arc Arc => ref Derivation.Forest.Words[Node.Symbol];

    /// <summary>What the mother's rule says about this daughter.</summary>
    internal unsafe LabelRow Row => LabelRow == TableFormat.None ? default : Grammar.Labels[LabelRow];

    /// <summary>The builder or target of this phrase's rule, as in <see cref="FinalRow"/>.</summary>
    internal unsafe int Action
    {
        get
        {
            int final = Node.Kind == NodeKind.Phrase ? Derivation.PackedAt(Choice).Row : TableFormat.None;
            Debug.Assert(final >= TableFormat.None, "A phrase's row is a final, or none.");
            return final == TableFormat.None ? TableFormat.None : Grammar.Finals[final].Action;
        }
    }

    /// <summary>Whether it is no rule's phrase, but stands for an unknown word or for one that is missing.</summary>
    internal bool IsGuess => children is [{ IsWord: true } word] && word.Symbol == Symbol && Symbol != TableFormat.None;

    internal bool HasOwnBuilder => Action < TableFormat.None;

    private GrammarTables Grammar => Derivation.Grammar;

    private unsafe Term? Fields
    {
        get
        {
            bool hasFields = !IsWord && Symbol != TableFormat.None && Grammar.Categories[Symbol].Fields > 0;
            return hasFields ? Derivation.Replay.FieldsOf(this) : null;
        }
    }

    /// <summary>This tree and all below it, each phrase before its daughters.</summary>
    public IEnumerable<ParseTree> DescendantsAndSelf()
    {
        var pending = new Pool<ParseTree>(8);
        pending.Add(this);
        while (pending.Count > 0)
        {
            var tree = pending.Pop();
            yield return tree;
            for (int i = tree.children.Length - 1; i >= 0; i--)
            {
                pending.Add(tree.children[i]);
            }
        }
    }

    /// <summary>
    /// The words in order, each with the number of its head and its relation. Each daughter's head word depends on its
    /// mother's.
    /// </summary>
    public IReadOnlyList<Dependency> ToDependencies() => Dependencies.Of(this);

    /// <summary>
    /// The case frames that the words of this tree fill, each in its cheapest way, and each before those of its
    /// dependents.
    /// </summary>
    public IReadOnlyList<FrameInstance> ToFrames()
    {
        var all = Derivation.Request.Passes.Frames?.BestReading(Derivation.Root).Frames ?? [];
        return [.. all.Where(frame => frame.Word.Start >= Start && frame.Word.End <= End)];
    }

    /// <summary>The tree on one line, as in <c>(command (action dim) (device the lamp))</c>.</summary>
    public override string ToString() => TreePrinter.Print(this);

    /// <summary>The text of a span inside this tree. Tokens have none, so they are joined with spaces.</summary>
    internal string TextBetween(int start, int end)
    {
        if (Derivation.Input.Words is null)
        {
            return Derivation.Input.Text.Substring(start, end - start);
        }

        List<string> words = [];
        foreach (var tree in DescendantsAndSelf())
        {
            if (tree.IsWord && tree.Start >= start && tree.End <= end)
            {
                words.Add(tree.Text);
            }
        }

        return string.Join(" ", words.ToArray());
    }

    /// <summary>Whether a daughter has words that a <c>&amp;</c> writes against those of an earlier daughter.</summary>
    internal bool IsJoinedAt(int daughter)
    {
        for (int i = daughter; i > 0 && children[i].IsMarked(DaughterMarks.Joined); i--)
        {
            if (!children[i - 1].IsEmpty)
            {
                return !children[daughter].IsEmpty;
            }
        }

        return false;
    }

    private bool IsMarked(DaughterMarks mark) => (Row.Marks & mark) != 0;
}
