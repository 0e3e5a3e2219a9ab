using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native.Habits;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>
/// Reads the body of a rule. From the loosest to the tightest it has commas, <c>&lt;&lt;</c>, <c>&amp;</c>,
/// repetition, and then groups, conditions and daughters.
/// </summary>
internal sealed class BodyReader
{
    private readonly bool allowsOtherDaughters;

    private BodyReader(bool allowsOtherDaughters) => this.allowsOtherDaughters = allowsOtherDaughters;

    public static BodyReader OfRules { get; } = new(allowsOtherDaughters: false);

    /// <summary>Also takes <c>...</c> in the place of a daughter.</summary>
    public static BodyReader OfMetarules { get; } = new(allowsOtherDaughters: true);

    public Element ReadSequence(TokenCursor tokens)
    {
        var sequence = ReadSeparated(tokens, ",", ReadChain);
        if (DaughterHabits.OfRange(tokens) is { } advice)
        {
            throw tokens.Fail(tokens.Current.Location, advice);
        }

        tokens.AdviseHere(DaughterHabits.After(sequence));
        return sequence;
    }

    public Element ReadRepetition(TokenCursor tokens)
    {
        var first = tokens.Current;
        var element = ReadElement(tokens);

        // A plus that begins a line may begin the next rule, after a forgotten full stop.
        bool atLeastOnce = tokens.Current.Is("+") && !tokens.SeesRuleOnNewLine();
        if (!atLeastOnce && !tokens.Current.Is("*"))
        {
            return element;
        }

        tokens.Take();
        return new Repetition(element, atLeastOnce, tokens.Since(first));
    }

    private static Element ReadSeparated(TokenCursor tokens, string separator, Func<TokenCursor, Element> readItem)
    {
        var first = tokens.Current;
        int outer = tokens.Depth;
        List<Element> items = [];
        do
        {
            items.Add(readItem(tokens));
            tokens.Deepen();
        } while (tokens.Accept(separator));

        tokens.Depth = outer;
        return items.Count == 1 ? items[0] : new Sequence(items, IsChain: separator == "<<", tokens.Since(first));
    }

    /// <summary>
    /// In a join, the copies of a repetition are joined too, as the endings of <c>stem &amp; suffix*</c> are.
    /// </summary>
    private static Element JoinCopies(Element part) =>
        part switch
        {
            Repetition => part with { IsJoin = true },
            Optional optional => optional with { Body = JoinCopies(optional.Body) },
            Choice choice => choice with { Alternatives = [.. choice.Alternatives.Select(JoinCopies)] },
            _ => part,
        };

    private Element ReadChain(TokenCursor tokens) => ReadSeparated(tokens, "<<", ReadJoin);

    private Element ReadJoin(TokenCursor tokens)
    {
        var first = ReadRepetition(tokens);
        if (!tokens.Accept("&"))
        {
            return first;
        }

        int outer = tokens.Depth;
        List<Element> parts = [first];
        do
        {
            tokens.Deepen();
            parts.Add(ReadRepetition(tokens));
        } while (tokens.Accept("&"));

        tokens.Depth = outer;
        var join = new Sequence(
            parts.ConvertAll(JoinCopies),
            IsChain: true,
            first.Location.To(parts[parts.Count - 1].Location)
        );
        if (join.DescendantsAndSelf().FirstOrDefault(part => part is Condition or OtherDaughters) is { } other)
        {
            throw tokens.Fail(
                other.Location,
                "Only words and categories can be joined with &. Write this after them, behind a comma."
            );
        }

        return join with
        {
            IsJoin = true,
        };
    }

    private List<Element> ReadAlternatives(TokenCursor tokens) => tokens.Separated("|", ReadSequence);

    private Element ReadElement(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (tokens.Accept("("))
        {
            return ReadOptional(tokens, first);
        }

        if (tokens.Accept("<"))
        {
            return ReadChoice(tokens, first);
        }

        // Here << opens two choices at once, as in <<a | b>, c | d>, unless it is written as one character.
        if (first.Is("<<") && first.Location.Length == 2)
        {
            tokens.TakeHalf();
            return ReadChoice(tokens, first);
        }

        if (first.Is("[") && tokens.Peek(1).Is("]"))
        {
            tokens.Expect("[");
            tokens.Expect("]");
            return Sequence.Empty(tokens.Since(first));
        }

        if (allowsOtherDaughters && tokens.Accept("..."))
        {
            return new OtherDaughters(first.Location);
        }

        return first.Is("{") ? ConditionReader.ReadCondition(tokens) : ReadPrefixed(tokens);
    }

    /// <summary>Reads a daughter or a choice, with the label and marks before it.</summary>
    private Element ReadPrefixed(TokenCursor tokens)
    {
        var first = tokens.Current;
        var prefix = DaughterPrefix.Read(tokens);
        bool isGroup = !prefix.IsEmpty && tokens.Current is { Kind: TokenKind.Mark, Text: "<" or "<<" or "(" };
        if (!isGroup)
        {
            return DaughterReader.ReadAfterPrefix(tokens, first, prefix);
        }

        string written = tokens.Since(first).Excerpt;
        int errorsBefore = tokens.Diagnostics.ErrorCount;
        var group = tokens.Nested(ReadElement);
        if (group is Optional optional && tokens.Diagnostics.ErrorCount == errorsBefore)
        {
            string body = optional.Body.Location.Excerpt;
            throw tokens.Fail(tokens.Since(first), $"Write '{written}' inside the parentheses: ({written}{body})");
        }

        return prefix.GiveToEach(group with { Location = tokens.Since(first) }, tokens);
    }

    private Optional ReadOptional(TokenCursor tokens, Token opening)
    {
        var body = tokens.Nested(ReadSequence);
        if (tokens.Accept("|"))
        {
            var others = tokens.Nested(ReadAlternatives);
            body = new Choice([body, .. others], body.Location.To(others[others.Count - 1].Location));
            string choice = body.Location.Excerpt;
            tokens.Diagnostics.Report(
                Descriptors.ChoiceInParentheses,
                opening.Location.To(tokens.Current.Location),
                $"Parentheses mean optional. Write <{choice}> for a choice, or (<{choice}>) for an optional choice."
            );
        }

        tokens.Expect(")");
        return new(body, tokens.Since(opening));
    }

    private Choice ReadChoice(TokenCursor tokens, Token opening)
    {
        var alternatives = tokens.Nested(ReadAlternatives);
        tokens.Expect(">");
        return new(alternatives, tokens.Since(opening));
    }
}
