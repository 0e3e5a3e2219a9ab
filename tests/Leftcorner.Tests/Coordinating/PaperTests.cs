using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>The examples of Takeda's paper, with the default weights and no guide. No rule has a cost, and words keep their several parts of speech.</summary>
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
            | "string" | "strings" | "stream" | "input/output" | "library" | "method" | "integer" | "point" | "model" | "types" | "apples" | "pears" | "plums" | "figs" | "dates".
        """;

    private static readonly Parser Paper = Grammars.Load(Grammar);

    /// <summary>The section, the sentence and its coordinations, outermost first.</summary>
    public static TheoryData<string, string, string> Examples => new()
    {
        { "1", "We provide hardware and software.", "[hardware] [software]" },
        { "1", "We provide advanced software engineering and sophisticated software techniques.", "[advanced software engineering] [sophisticated software techniques]" },
        {
            "3.1 (1)", "It can be asked for one line descriptions of commands specified by name, or for all commands whose description contains any of a set of DS.",
            "[for one line descriptions of commands specified by name] [for all commands whose description contains any of a set of DS]"
        },
        {
            "3.1 (2)", "One might provide a type trunk-module in a program dealing with telephony or a type list of paragraphs for a text processing program.",
            "[a type trunk-module in a program dealing with telephony] [a type list of paragraphs for a text processing program]"
        },
        { "3.1 (2)", "Examples include simple classes for symbol table management, stack manipulation and set manipulation.", "[symbol table management] [stack manipulation] [set manipulation]" },
        { "3.1 (2)", "-F marks directories with a trailing slash and executable file with trailing asterisk.", "[directories with a trailing slash] [executable file with trailing asterisk]" },
        {
            "3.1 (3)", "Let the input be phrase of a language and let the output be approval or disapproval.",
            "[Let the input be phrase of a language] [let the output be approval or disapproval]; [approval] [disapproval]"
        },
        { "3.2", "We provide apples and pears and plums.", "[apples] [pears and plums]; [pears] [plums]" },
        { "3.2", "We provide apples, pears, plums and figs, and dates.", "[apples] [pears] [plums and figs] [dates]; [plums] [figs]" },
        {
            "3.2", "The standard stream input/output library described here provides a flexible and efficient method for handling character input/output of integer, floating point numbers, "
                + "and character strings, and a simple model for extending it to handle user-defined types.",
            "[a flexible and efficient method for handling character input/output of integer, floating point numbers, and character strings] [a simple model for extending it to handle user-defined types]; "
                + "[flexible] [efficient]; [integer] [floating point numbers] [character strings]"
        },
        { "3.3", "We will examine recursive programming in this chapter, and construct the recursive style.", "[examine recursive programming in this chapter] [construct the recursive style]" },
        { "3.4 (1)", "The way in which a data structure can be protected, initialized, accessed, and finally cleaned up are explained.", "[protected] [initialized] [accessed] [finally cleaned up]" },
        { "3.4 (1)", "Predicate length was defined in sec-5.5, and computes the number of items in a list.", "[was defined in sec-5.5] [computes the number of items in a list]" },
        { "3.4 (2)", "We have seen the speed and reliability of systems improve dramatically.", "[speed] [reliability]" },
        { "4", "The calculator does the operation and prints out an answer.", "[does the operation] [prints out an answer]" },
        { "4", "ls lists and generates statistics for files.", "[lists] [generates]" },
        {
            "4", "The special macro $* stands for the target name with suffix deleted, $@ for the full target name, $< for the complete list of prerequisites, and $? for the list of prerequisites that are out of date.",
            "[The special macro $* stands for the target name with suffix deleted] [$@ for the full target name] [$< for the complete list of prerequisites] [$? for the list of prerequisites that are out of date]"
        },
        { "5, failure 1", "They assign to rule order, fact order and query order.", "[rule order] [fact order] [query order]" },
        {
            "5, failure 2", "The first set of three characters refers to file access permissions for the user, the next set for the user group and the last set for all others.",
            "[The first set of three characters refers to file access permissions for the user] [the next set for the user group] [the last set for all others]"
        },
        { "5, failure 3", "-b ignores trailing blanks and other string of blanks to compare equal.", "[trailing blanks] [other string of blanks]" },
    };

    [Theory]
    [MemberData(nameof(Examples))]
    public void GivesThePapersAnalysis(string section, string sentence, string expected)
    {
        var result = Paper.Parse(sentence);
        string found = string.Join("; ", result.Coordinations);
        Assert.True(expected == found, $"Section {section}: {found}\n{result}\n{string.Join("\n", result.Coordinations.Select(c => string.Join(" ", c.Costs.Where(p => p.Cost > 0).Select(p => $"{p.Preference} {p.Amount:0.##}"))))}");
    }
}
