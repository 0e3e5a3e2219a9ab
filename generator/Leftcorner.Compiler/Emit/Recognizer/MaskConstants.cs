using System.Globalization;
using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Tables;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>
/// The constants of the link and look-ahead tests. Each set is named once, after its members if they are few and
/// otherwise after its first use, and a comment lists them.
/// </summary>
internal sealed class MaskConstants
{
    private const int MostNamedMembers = 3;
    private const int MostListedMembers = 12;
    private const string End = "the end";

    private readonly Grammar grammar;
    private readonly RunBits bits;
    private readonly NextWordMasks masks;
    private readonly ConstantClass next;
    private readonly ConstantClass mothers;
    private readonly ConstantClass links;

    // The first word that has each bit.
    private readonly List<(ulong Bit, Symbol Word)> words;

    public MaskConstants(EmitContext context, Automata automata, LeftCorners corners)
    {
        grammar = context.Grammar;
        bits = context.Tables.RunBits;
        masks = new(automata.Legal, corners.Nullability, bits.Of);
        next = context.Numbers.AddMasks("Next", "The look-ahead: sets of words, with a bit for each kind of word.");
        mothers = context.Numbers.AddMasks("Mothers", "The bit of each category in a link.");
        links = context.Numbers.AddMasks("Links", "The link relation: the mothers that can begin some goals.");

        var allWords = grammar.Symbols.Skip(grammar.Categories.Count);
        words = [.. allWords.GroupBy(bits.Of).Select(alike => (alike.Key, alike.First()))];
    }

    public string Mother(Category mother) => Refer(mothers, mother, bits.Of(mother), () => StemOf(mother), mother.Name);

    /// <summary>The bits of which a goal has some if it lies inside a placeholder, or wants one.</summary>
    public string InPlaceholder()
    {
        ulong mask = grammar.InsidePlaceholders.Aggregate(0UL, (all, mother) => all | bits.Of(mother));
        return Refer(
            mothers,
            grammar.InsidePlaceholders,
            mask | RunBits.InPlaceholder,
            () => "InPlaceholder",
            members: null
        );
    }

    /// <summary>The mothers that can begin a daughter which a state wants. Null if there is nothing to say.</summary>
    public string? LinkOf(State state)
    {
        var goals = state.Transitions.Select(transition => transition.Symbol).OfType<Category>().Distinct().ToList();
        ulong own = grammar.InsidePlaceholders.Contains(state.Mother) ? RunBits.InPlaceholder : 0;
        ulong mask = goals.Aggregate(own, (all, goal) => all | bits.LinkOf(goal));
        if (mask == 0)
        {
            return null;
        }

        string Stem() =>
            goals.Count is > 0 and <= MostNamedMembers
                ? string.Join("Or", goals.Select(StemOf))
                : "For" + NameOf(state);
        var linked = grammar.Categories.Where(mother => (mask & bits.Of(mother)) != 0);
        return Refer(links, mask, mask, Stem, links.Has(mask) ? null : Listed(linked.Select(mother => mother.Name)));
    }

    /// <inheritdoc cref="NextWordMasks.Of(State)"/>
    public string NextFor(State state) =>
        masks.Of(state) == masks.After(state.Mother) ? After(state.Mother) : Next(masks.Of(state), "For", state);

    /// <summary>The words before which any of some transitions of a state can be taken.</summary>
    public string NextFor(State state, IEnumerable<Transition> transitions) =>
        Next(transitions.Aggregate(0UL, (all, transition) => all | masks.Of(transition)), "In", state);

    public string After(Category category) => Next(masks.After(category), () => "After" + StemOf(category));

    private static string StemOf(Symbol symbol) =>
        NameScope.StemOf(symbol.Name, symbol is Category ? "Category" : "Mark");

    private static string NameOf(State state) => StemOf(state.Mother) + CSharpText.Number(state.Index);

    private static string Listed(IEnumerable<string> members)
    {
        var some = members.Take(MostListedMembers + 1).ToList();
        return string.Join(", ", some.Take(MostListedMembers)) + (some.Count > MostListedMembers ? ", …" : "");
    }

    private static string Refer(ConstantClass constants, object key, ulong mask, Func<string> stem, string? members) =>
        constants.Refer(key, "0x" + mask.ToString("X", CultureInfo.InvariantCulture), stem, members);

    private string Next(ulong mask, string preposition, State state) => Next(mask, () => preposition + NameOf(state));

    private string Next(ulong mask, Func<string> nameOfUse)
    {
        if (next.Has(mask))
        {
            return Refer(next, mask, mask, nameOfUse, members: null);
        }

        var members = words.Where(word => (mask & word.Bit) != 0).Select(word => word.Word).ToList();
        bool mayEnd = (mask & RunMasks.End) != 0;
        List<string> stems = [.. members.Select(StemOf), .. mayEnd ? ["End"] : Array.Empty<string>()];
        List<string> texts = [.. mayEnd ? [End] : Array.Empty<string>(), .. members.Select(TableListing.TextOf)];
        bool isFew = stems.Count is > 0 and <= MostNamedMembers;
        return Refer(next, mask, mask, isFew ? () => string.Join("Or", stems) : nameOfUse, Listed(texts));
    }
}
