using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// Gives each category and each class of words its bit in the recognizer's masks. The hundreds of words inside
/// placeholders share a few bits among themselves, so that they do not blunt the tests of the grammar's own rules.
/// </summary>
internal sealed class RunBits
{
    /// <summary>No category has this bit. It is in the link of each goal that lies inside a placeholder.</summary>
    public const ulong InPlaceholder = 1UL << CategoryBits;

    private const int CategoryBits = 63;

    /// <summary>What is inside placeholders has at least so many bits.</summary>
    private const int FewestInnerBits = 16;

    private readonly Grammar grammar;
    private readonly WordTables words;
    private readonly LeftCorners corners;

    // Null where the grammar has no placeholders, and the bits are those that the runtime assumes.
    private readonly ulong[]? ofCategory;
    private readonly ulong[]? ofClass;

    public RunBits(Grammar grammar, WordTables words, LeftCorners corners)
    {
        this.grammar = grammar;
        this.words = words;
        this.corners = corners;
        var inside = grammar.InsidePlaceholders;
        bool IsInner(IEnumerable<WordReading> readings) =>
            readings.All(reading =>
                inside.Contains(reading.State.Mother) && grammar.Symbols[reading.Row.Symbol] is Terminal
            );

        if (inside.Count > 0)
        {
            ofCategory = Deal(grammar.Categories.ConvertAll(inside.Contains), CategoryBits);
            ofClass = Deal(words.Classes.ConvertAll(IsInner), RunMasks.WordBits);
        }
    }

    public ulong Of(Symbol symbol) =>
        symbol is Category
            ? ofCategory?[symbol.Index] ?? RunMasks.OfCategory(symbol.Index)
            : ofClass?[words.ClassOf(symbol)] ?? RunMasks.OfWordClass(words.ClassOf(symbol));

    /// <summary>The mothers that can begin a category.</summary>
    public ulong LinkOf(Category goal)
    {
        var link = corners.Link[goal.Index];
        if (ofCategory is null)
        {
            // Categories then share the bits of a mask as the words of a set do.
            return link.Words.Aggregate((all, word) => all | word);
        }

        return grammar
            .Categories.Where(mother => link.Has(mother.Index))
            .Aggregate(0UL, (all, mother) => all | Of(mother));
    }

    public void WriteTo(TableSet tables)
    {
        if (ofCategory is not null)
        {
            tables.Add(
                Table.RunMasks,
                grammar.Symbols.Select(symbol => symbol is Category goal ? LinkOf(goal) : Of(symbol))
            );
        }
    }

    /// <summary>Deals out the low bits to the outer members in turn, and the high ones to the inner.</summary>
    private static ulong[] Deal(List<bool> isInner, int bits)
    {
        int outerBits = Math.Min(isInner.Count(inner => !inner), bits - FewestInnerBits);
        int outer = 0;
        int inner = 0;
        ulong[] dealt = new ulong[isInner.Count];
        for (int i = 0; i < dealt.Length; i++)
        {
            int bit = isInner[i] ? outerBits + (inner++ % (bits - outerBits)) : outer++ % outerBits;
            dealt[i] = 1UL << bit;
        }

        return dealt;
    }
}
