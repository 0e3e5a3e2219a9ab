using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>
/// The examples of Takeda's paper and others of their shapes, with the default weights and no guide. No rule has a
/// cost, and words keep their several parts of speech.
/// </summary>
public sealed class PaperTests
{
    private const string Grammar = """
        +s --> np, ^vp[form=fin] | vp[form=base].
        +vp[form=F] --> ^v[form=F], (particle), (np) | ^vp[form=F], pp | ^vp[form=F], adv | adv, ^vp[form=F] | ^vp[form=F], infinitive.
        +vp[form=F] --> ~aux[form=F, takes=T], ^vp[form=T] | ^v[form=F]@#causative, np, vp[form=base].
        +infinitive --> ~"to", ^vp[form=base].
        +pp --> ~p, ^np | ~p, ^vp[form=ing].
        +np --> (det), adj*, n*, ^n | pronoun | ^np, pp | ^np, vp[form=en] | ^np, relative.
        +relative --> <"that" | "whose", n | p, "which", np>, ^vp[form=fin].

        coordinate s with cc separator "," as clause gapping np, ..., pp.
        coordinate vp[form=F] with cc separator "," as predicate.
        coordinate np with cc separator ",".
        coordinate pp with cc separator ",".
        coordinate v[form=F] with cc separator "," as word.
        coordinate n with cc separator "," as word.
        coordinate adj with cc separator "," as word.
        coordination pair to, from.
        coordination pair in, out.
        coordination articles a, an, the.
        coordination form form.
        coordination complement #causative.
        class causative: let, see.

        cc --> "and" | "or".
        det --> "a" | "an" | "the" | "all" | "any" | "one".
        pronoun --> "it" | "one" | "we" | "they" | "any".
        p --> "for" | "of" | "by" | "in" | "with" | "to" | "from" | "out of".
        particle --> "up" | "out".
        adv --> "finally" | "dramatically" | "equal" | "here".
        adj --> "advanced" | "sophisticated" | "simple" | "trailing" | "executable" | "recursive" | "special" | "full" | "complete" | "first" | "next" | "last" | "other"
            | "flexible" | "efficient" | "standard" | "floating" | "user-defined" | "three".
        det --> "this".
        aux[form=fin, takes=base] --> "can" | "might" | "will".
        aux[form=fin, takes=en] --> "was" | "are" | "have".
        aux[form=base, takes=en] --> "be".
        v[form=base] --> "be" | "let" | "provide" | "examine" | "construct" | "improve" | "rule" | "order" | "compare" | "handle" | "set" | "list" | "type" | "name" | "access".
        v[form=fin] --> "provide" | "contains" | "include" | "marks" | "computes" | "does" | "prints" | "lists" | "generates" | "stands" | "are" | "assign" | "refers" | "ignores" | "provides"
            | "improve" | "construct" | "order" | "rule" | "set" | "files" | "commands" | "defined" | "protected" | "initialized" | "accessed" | "cleaned" | "deleted" | "specified".
        v[form=en] --> "asked" | "specified" | "protected" | "initialized" | "accessed" | "cleaned" | "explained" | "defined" | "seen"@see | "deleted" | "described" | "set".
        v[form=ing] --> "dealing" | "handling" | "extending".
        +np --> ^np, vp[form=ing].
        n --> "hardware" | "software" | "engineering" | "techniques" | "line" | "descriptions" | "description" | "commands" | "name" | "set" | "DS" | "type" | "trunk-module"
            | "program" | "programs" | "telephony" | "list" | "lists" | "paragraphs" | "text" | "processing" | "examples" | "classes" | "symbol" | "table" | "management" | "stack"
            | "manipulation" | "-F" | "marks" | "directories" | "slash" | "file" | "files" | "asterisk" | "input" | "output" | "phrase" | "language" | "approval" | "disapproval"
            | "programming" | "chapter" | "construct" | "style" | "way" | "data" | "structure" | "predicate" | "length" | "sec-5.5" | "number" | "numbers" | "items" | "speed"
            | "reliability" | "systems" | "calculator" | "operation" | "prints" | "answer" | "ls" | "statistics" | "macro" | "$*" | "$@" | "$<" | "$?" | "target" | "suffix"
            | "prerequisites" | "date" | "rule" | "order" | "fact" | "query" | "characters" | "character" | "access" | "permissions" | "user" | "group" | "others" | "-b" | "blanks"
            | "string" | "strings" | "stream" | "input/output" | "library" | "method" | "integer" | "point" | "model" | "types" | "A" | "B" | "C" | "D" | "E".

        % The words of our own sentences.
        adj --> "small" | "spare" | "loose" | "red" | "green" | "blue".
        adv --> "slowly".
        v[form=base] --> "wash" | "water" | "rise" | "paint".
        v[form=fin] --> "sell" | "send" | "packs" | "weighs" | "points" | "water" | "rise" | "paint" | "ships".
        v[form=en] --> "sent" | "built" | "washed" | "dried" | "packed".
        n --> "apples" | "pears" | "plums" | "figs" | "dates" | "parcels" | "shops" | "towns" | "farms" | "crate" | "crates" | "lid" | "label" | "truck" | "shed" | "garden" | "water"
            | "roses" | "price" | "weight" | "fruit" | "arrow" | "gate" | "door" | "ships" | "paint" | "glue" | "ink" | "tins" | "nails" | "wood".
        """;

    private static readonly Parser Paper = Grammars.Load(Grammar);

    public static TheoryData<string> Sections => [.. PaperExample.All.Keys];

    [SkippableTheory]
    [MemberData(nameof(Sections))]
    public void GivesThePapersAnalysis(string section)
    {
        var (text, expected) = PaperExample.All[section].Read();
        Assert.Equal(
            expected,
            string.Join("; ", Paper.Parse(text, new() { Start = text.EndsWith('.') ? "s" : "np" }).Coordinations)
        );
    }

    [Theory]
    [InlineData("Parcels can be sent to shops in towns or from farms.", "[to shops in towns] [from farms]")]
    [InlineData(
        "We sell a small crate for fruit from farms or a small truck.",
        "[a small crate for fruit from farms] [a small truck]"
    )]
    [InlineData(
        "The truck packs crates with a loose lid and parcels with a red label.",
        "[crates with a loose lid] [parcels with a red label]"
    )]
    [InlineData(
        "Let the shed be red wood and let the gate be green wood.",
        "[Let the shed be red wood] [let the gate be green wood]"
    )]
    [InlineData("We sell apples and pears and plums.", "[apples] [pears and plums]; [pears] [plums]")]
    [InlineData(
        "We sell apples, pears, plums and figs, and dates.",
        "[apples] [pears] [plums and figs] [dates]; [plums] [figs]"
    )]
    [InlineData(
        "They will wash the truck in the garden, and water the roses.",
        "[wash the truck in the garden] [water the roses]"
    )]
    [InlineData("The figs are washed, dried, and slowly packed.", "[washed] [dried] [slowly packed]")]
    [InlineData("The crate was built in the shed, and weighs the fruit.", "[was built in the shed] [weighs the fruit]")]
    [InlineData("They have seen the price and weight of figs rise slowly.", "[price] [weight]")]
    [InlineData("It packs and ships fruit to shops.", "[packs] [ships]")]
    [InlineData(
        "The red arrow points to the shed, the green arrow to the gate, and the blue arrow to the door.",
        "[The red arrow points to the shed] [the green arrow to the gate] [the blue arrow to the door]"
    )]
    [InlineData("They send it to paint shops, glue shops and ink shops.", "[paint shops] [glue shops] [ink shops]")]
    [InlineData("It ignores loose nails and spare tins of nails.", "[loose nails] [spare tins of nails]")]
    public void GivesItToOtherSentencesOfTheSameShape(string sentence, string expected) =>
        Assert.Equal(expected, string.Join("; ", Paper.Parse(sentence).Coordinations));
}
