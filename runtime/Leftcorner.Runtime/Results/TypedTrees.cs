using System.ComponentModel;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// What generated nodes and builders ask of a tree. A daughter is picked by a kind of reference and a name, as the
/// tables have them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TypedTrees
{
    /// <summary>The tree, if it is a phrase of this category and grammar.</summary>
    /// <exception cref="ArgumentException">It is not.</exception>
    public static ParseTree Check(ParseTree tree, GrammarTables grammar, int category)
    {
        if (tree is { IsWord: false } && tree.Derivation.Grammar == grammar && tree.Symbol == category)
        {
            return tree;
        }

        string name = grammar.CategoryName(category);
        throw new ArgumentException($"The tree is not a '{name}' of this grammar.", nameof(tree));
    }

    /// <summary>The number of a tree's category or word.</summary>
    public static int Symbol(ParseTree tree) => tree.Symbol;

    /// <summary>The first daughter that a name picks, or null.</summary>
    public static ParseTree? One(ParseTree phrase, int reference, int name)
    {
        for (int i = 0; i < phrase.Children.Count; i++)
        {
            var daughter = phrase.Children[i];
            if (IsPicked(daughter, reference, name))
            {
                return daughter;
            }
        }

        return null;
    }

    /// <summary>The daughter that every rule of the category has.</summary>
    /// <exception cref="InvalidOperationException">The phrase is a word that robust parsing guessed.</exception>
    public static ParseTree Only(ParseTree phrase, int reference, int name) =>
        One(phrase, reference, name) ?? throw Guessed(phrase);

    /// <summary>All the daughters that a name picks, in the order of the text.</summary>
    public static IReadOnlyList<T> All<T>(ParseTree phrase, int reference, int name, Func<ParseTree, T> read)
    {
        List<T> picked = [];
        for (int i = 0; i < phrase.Children.Count; i++)
        {
            var daughter = phrase.Children[i];
            if (IsPicked(daughter, reference, name))
            {
                picked.Add(read(daughter));
            }
        }

        return picked.AsReadOnly();
    }

    /// <summary>The number, text or object of an open word.</summary>
    public static T Word<T>(ParseTree word) => word.Arguments[0].As<T>();

    /// <summary>A feature's value, which is unbound if the analysis gives it none.</summary>
    public static Term Feature(ParseTree phrase, string name) =>
        phrase.Features.TryGetValue(name, out var value) ? value : Term.Unbound();

    /// <summary>The value of one of the variables that a phrase's builder names.</summary>
    public static Term Variable(ParseTree phrase, int index) => phrase.Derivation.Replay.ExtraOf(phrase, index);

    /// <summary>The object that the call gives to builders.</summary>
    public static T Context<T>(ParseTree phrase, bool isRequired) =>
        CallContext.As<T>(phrase.Derivation.Request.Code.Context, isRequired);

    /// <summary>The object of a phrase of a typed category. Those below it are built first, each once.</summary>
    public static T Built<T>(ParseTree phrase)
    {
        lock (phrase.Derivation)
        {
            if (!phrase.IsBuilt)
            {
                BuildBottomUp(phrase);
            }

            return (T)phrase.Built!;
        }
    }

    /// <summary>Says why a phrase has no object.</summary>
    public static InvalidOperationException Guessed(ParseTree phrase) =>
        new(
            phrase.IsEmpty
                ? $"A '{phrase.Category}' is missing, so no rule builds it. Ask the result's HasValue first."
                : $"\"{phrase.Text}\" was only guessed to be a '{phrase.Category}', so no rule builds it. Ask the "
                    + "result's HasValue first, or write 'relax unknown never.' in the grammar."
        );

    /// <summary>The first builders, one for each category, serve the rules that have none of their own.</summary>
    internal static int BuilderOf(GrammarTables grammar, int category, int action) =>
        action < TableFormat.None ? grammar.CategoryCount + TableFormat.Builder(action) : category;

    /// <inheritdoc cref="Part.HeadOrFirst"/>
    internal static ParseTree? HeadOrFirst(ParseTree phrase, Func<int, bool> isWanted)
    {
        if (phrase.Head is { } head && isWanted(head.Symbol))
        {
            return head;
        }

        for (int i = 0; i < phrase.Children.Count; i++)
        {
            if (isWanted(phrase.Children[i].Symbol))
            {
                return phrase.Children[i];
            }
        }

        return null;
    }

    private static bool IsPicked(ParseTree daughter, int reference, int name) =>
        daughter.Row.IsPickedBy((Reference)reference, name, daughter.Symbol);

    /// <summary>A builder finds its daughters' objects ready, so nothing recurses on the depth of the tree.</summary>
    private static void BuildBottomUp(ParseTree phrase)
    {
        // A tree's choices follow those of all below it, beginning with its first daughter's first.
        var first = phrase;
        while (first.Children.Count > 0)
        {
            first = first.Children[0];
        }

        var derivation = phrase.Derivation;
        foreach (var tree in derivation.Trees.AsSpan(first.Choice, phrase.Choice - first.Choice + 1))
        {
            if (tree is { IsWord: false, IsBuilt: false, Symbol: not TableFormat.None })
            {
                derivation.Request.Cancellation.ThrowIfCancellationRequested();
                object? built = derivation.Request.Code.Build(
                    BuilderOf(derivation.Grammar, tree.Symbol, tree.Action),
                    tree
                );
                bool isMissing = tree.IsEmpty && tree.IsGuess;
                tree.Built = isMissing && built is not null ? throw Guessed(tree) : built;
                tree.IsBuilt = true;
            }
        }
    }
}
