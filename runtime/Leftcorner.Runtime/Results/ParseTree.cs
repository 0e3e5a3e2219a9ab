using System.Text;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner;

/// <summary>A phrase or word of one analysis. It is immutable.</summary>
public sealed partial class ParseTree
{
    private readonly ParseTree[] children;

    internal ParseTree(
        Derivation derivation,
        int choice,
        int symbol,
        ParseTree[] children,
        int start,
        int end,
        double cost,
        bool isWord
    ) =>
        (Derivation, Choice, Symbol, this.children, Start, End, Cost, IsWord) = (
            derivation,
            choice,
            symbol,
            children,
            start,
            end,
            cost,
            isWord
        );

    /// <summary>
    /// The name of a phrase's category. A word has its spelling in the grammar, an open word has its name, as in <c>$number</c>,
    /// and the root over unconnected fragments has <c>fragments</c>.
    /// </summary>
    public string Category =>
        Symbol == TableFormat.None ? (IsWord ? Text : "fragments")
        : Symbol >= Derivation.Grammar.CategoryCount
            ? Derivation.Grammar.String(Derivation.Grammar.Terminal(Symbol).Spelling)
        : IsWord ? Text
        : Derivation.Grammar.CategoryName(Symbol);

    /// <summary>The label that the mother's rule gives this daughter, or null.</summary>
    public string? Label => Row.Name.Length == 0 ? null : Derivation.Grammar.String(Row.Name);

    /// <summary>Whether this is a leaf that stands for text.</summary>
    public bool IsWord { get; }

    /// <summary>The daughters, in the order of the text.</summary>
    public IReadOnlyList<ParseTree> Children => children;

    /// <summary>The daughter marked <c>^</c>. Where there is none or it is empty, the first daughter that has words. Null for a word or an empty phrase.</summary>
    public ParseTree? Head =>
        Array.Find(children, child => !child.IsEmpty && (child.Row.Marks & DaughterMarks.Head) != 0)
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

    /// <summary>The head word of the daughter marked <c>~</c>, or else the head's function word. Null if there is neither.</summary>
    public ParseTree? FunctionWord
    {
        get
        {
            for (var phrase = this; phrase is not null; phrase = phrase.Head)
            {
                if (
                    Array.FindLast(phrase.children, child => (child.Row.Marks & DaughterMarks.Function) != 0) is
                    { } marked
                )
                {
                    return marked.HeadWord;
                }
            }

            return null;
        }
    }

    /// <summary>Where the words begin: an offset in UTF-16 units of the text as it was given, or a position among the caller's tokens.</summary>
    public int Start { get; }

    /// <summary>Where they end.</summary>
    public int End { get; }

    /// <summary>The words as they were given.</summary>
    public string Text => IsWord && Token is { } token ? token.Text : TextBetween(Start, End);

    /// <summary>For a word, the caller's token if tokens were given.</summary>
    public Token? Token => IsWord ? Arc.Note?.Token : null;

    /// <summary>The sum of the costs of the rules, arcs and violations in this tree.</summary>
    public double Cost { get; internal set; }

    /// <summary>The category's arguments, with all that the whole analysis binds. An open word has one: its number, object or text.</summary>
    public IReadOnlyList<Term> Arguments =>
        IsWord && Symbol >= Derivation.Grammar.FirstOpenWord
            ? [OpenValues.Of(Derivation.Grammar, Arc, Derivation.Input.Text)]
            : Fields?.Arguments ?? [];

    /// <summary>The category's features that the whole analysis gives a value.</summary>
    public IReadOnlyDictionary<string, Term> Features => Fields?.Features ?? new Dictionary<string, Term>();

    /// <summary>What robust parsing overlooked in the whole analysis that this tree is part of.</summary>
    public IReadOnlyList<Violation> Violations => Derivation.Analyses.IsRelaxed ? Derivation.Replay.Violations : [];

    internal Derivation Derivation { get; }

    /// <summary>Its index among the derivation's choices.</summary>
    internal int Choice { get; }

    internal int Symbol { get; }

    internal int LabelRow { get; set; } = TableFormat.None;

    internal bool IsEmpty => Start == End;

    internal Node Node => Derivation.Forest.Nodes[Derivation.Choices[Choice].Node];

    /// <summary>What the mother's rule says about this daughter.</summary>
    internal unsafe LabelRow Row => LabelRow == TableFormat.None ? default : Derivation.Grammar.Labels[LabelRow];

    /// <summary>The builder or target of this phrase's rule, as in <see cref="FinalRow"/>.</summary>
    internal unsafe int Action =>
        Node.Kind == NodeKind.Phrase
        && Derivation.Forest.Ways[Derivation.Choices[Choice].Way].Label is var final and not Way.None
            ? Derivation.Grammar.Finals[final].Action
            : TableFormat.None;

    internal ref readonly Arc Arc => ref Derivation.Forest.Words[Node.Symbol];

    private unsafe Term? Fields =>
        IsWord || Symbol < 0 || Derivation.Grammar.Categories[Symbol].Fields == 0
            ? null
            : Derivation.Replay.FieldsOf(this);

    /// <summary>This tree and all below it, each phrase before its daughters.</summary>
    public IEnumerable<ParseTree> DescendantsAndSelf()
    {
        for (var pending = new Stack<ParseTree>([this]); pending.Count > 0; )
        {
            var tree = pending.Pop();
            yield return tree;
            for (int i = tree.children.Length - 1; i >= 0; i--)
            {
                pending.Push(tree.children[i]);
            }
        }
    }

    /// <summary>The words in order, each with the number of its head and its relation. Each daughter's head word depends on its mother's.</summary>
    public IReadOnlyList<Dependency> ToDependencies() => Dependencies.Of(this);

    /// <summary>The tree on one line, as in <c>(command (action dim) (device the lamp))</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        for (var pending = new Stack<ParseTree?>([this]); pending.Count > 0; )
        {
            if (pending.Pop() is not { } tree)
            {
                text.Append(')');
                continue;
            }

            text.Append(' ', tree == this ? 0 : 1);
            if (tree.IsWord)
            {
                text.Append(string.Join(" ", tree.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
                continue;
            }

            text.Append('(').Append(tree.Category).Append(tree.Restored is { } word ? $" [{word.Text}]" : "");
            pending.Push(null);
            for (int i = tree.children.Length - 1; i >= 0; i--)
            {
                pending.Push(tree.children[i]);
            }
        }

        return text.ToString();
    }

    internal string TextBetween(int start, int end) =>
        Derivation.Input.Words is null
            ? Derivation.Input.Text.Substring(start, end - start)
            : string.Join(
                " ",
                DescendantsAndSelf()
                    .Where(word => word.IsWord && word.Start >= start && word.End <= end)
                    .Select(word => word.Text)
            );
}
