using System.ComponentModel;
using System.Runtime.CompilerServices;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// A phrase or word as a builder sees it: a tree, or a move of an analysis that has no trees. Its members are those of
/// <see cref="TypedTrees"/>, so that one builder serves both. Only generated code uses this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Part
{
    // A tree if there is no move. Two fields travel in registers, and three would not.
    private readonly object source;
    private readonly int move;

    /// <summary>Views a tree.</summary>
    public Part(ParseTree tree)
    {
        source = tree;
        move = TableFormat.None;
    }

    internal Part(FlatAnalysis analysis, int move)
    {
        source = analysis;
        this.move = move;
    }

    /// <summary>The tree. A builder that asks for one is run only on trees.</summary>
    public ParseTree Tree => (ParseTree)source;

    /// <summary>The number of its category or word.</summary>
    public int Symbol => IsTree ? Tree.Symbol : Flat.SymbolOf(move);

    /// <inheritdoc cref="ParseTree.CorrectedText"/>
    public string CorrectedText => IsTree ? Tree.CorrectedText : Flat.TextOf(move);

    private bool IsTree => move == TableFormat.None;

    private FlatAnalysis Flat => Unsafe.As<FlatAnalysis>(source);

    /// <summary>The head if its symbol is wanted, or else the first such daughter. Null if there is none.</summary>
    public Part? HeadOrFirst(Func<int, bool> isWanted) =>
        IsTree ? Of(TypedTrees.HeadOrFirst(Tree, isWanted)) : Of(Flat.HeadOrFirst(move, isWanted));

    /// <inheritdoc cref="TypedTrees.One"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part? One(int reference, int name) =>
        IsTree ? Of(TypedTrees.One(Tree, reference, name)) : Of(Flat.Pick(move, (Reference)reference, name));

    /// <inheritdoc cref="TypedTrees.Only"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part Only(int reference, int name) =>
        IsTree ? new(TypedTrees.Only(Tree, reference, name)) : new(Flat, Flat.Pick(move, (Reference)reference, name));

    /// <inheritdoc cref="TypedTrees.All"/>
    public IReadOnlyList<T> All<T>(int reference, int name, Func<Part, T> read)
    {
        if (!IsTree)
        {
            return Flat.All(move, (Reference)reference, name, read);
        }

        return ReadTrees(Tree, reference, name, read);
    }

    /// <inheritdoc cref="TypedTrees.Word"/>
    public T Word<T>() => IsTree ? TypedTrees.Word<T>(Tree) : Flat.ValueOf<T>(move);

    /// <inheritdoc cref="TypedTrees.Built"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Built<T>() => IsTree ? TypedTrees.Built<T>(Tree) : Flat.Objects.Get<T>(move);

    /// <inheritdoc cref="TypedTrees.Variable"/>
    public Term Variable(int index) => IsTree ? TypedTrees.Variable(Tree, index) : Flat.VariableOf(move, index);

    /// <inheritdoc cref="TypedTrees.Context"/>
    public T Context<T>(bool isRequired) =>
        IsTree ? TypedTrees.Context<T>(Tree, isRequired) : CallContext.As<T>(Flat.Context, isRequired);

    /// <inheritdoc cref="TypedTrees.Guessed"/>
    public InvalidOperationException Guessed() => TypedTrees.Guessed(Tree);

    /// <summary>Hands over the object that a builder has made of this phrase.</summary>
    /// <returns>The object for a tree. A move keeps its own, so that a value type is not boxed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? Keep<T>(T built)
    {
        if (IsTree)
        {
            return built;
        }

        Flat.Objects.Set(move, built);
        return null;
    }

    private static Part? Of(ParseTree? tree) => tree is null ? null : new(tree);

    /// <summary>In a method of its own, the closure is made only for trees.</summary>
    private static IReadOnlyList<T> ReadTrees<T>(ParseTree phrase, int reference, int name, Func<Part, T> read) =>
        TypedTrees.All(phrase, reference, name, daughter => read(new(daughter)));

    private Part? Of(int daughter) => daughter == TableFormat.None ? null : new(Flat, daughter);
}
