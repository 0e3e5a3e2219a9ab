using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the statements of case frames.</summary>
internal static class FrameReader
{
    /// <summary>
    /// <c>frame v@give as dv means "transfer" cost 1: subject =&gt; agent, object, ["to" =&gt; goal].</c>
    /// </summary>
    public static FrameStatement ReadFrame(TokenCursor tokens, Token keyword)
    {
        var heads = tokens.Separated(",", ReadHeadTest);
        string category = tokens.AcceptName("as") ? tokens.ReadWord("the name of the frame's category").Text : "";
        string meaning = tokens.AcceptName("means") ? tokens.ReadWord("the frame's meaning").Text : "";
        double cost = tokens.AcceptCost() ?? 0;
        var slots = tokens.Current.Is(".") ? [] : tokens.ListAfterColon(ReadFrameSlot);
        return new(heads, FrameKind.Frame, slots, tokens.Since(keyword))
        {
            Category = category,
            Meaning = meaning,
            Cost = cost,
        };
    }

    /// <summary><c>slots v: "in"(#place) =&gt; location.</c></summary>
    public static FrameStatement ReadSharedSlots(TokenCursor tokens, Token keyword)
    {
        var heads = tokens.Separated(",", ReadHeadTest);
        var slots = tokens.ListAfterColon(_ => ReadSlot(tokens, Need.Optional, isShared: true));
        return new(heads, FrameKind.Shared, slots, tokens.Since(keyword));
    }

    /// <summary><c>prefer v@rely: "on" | "upon" cost 0, "for" cost 0.5.</c></summary>
    public static FrameStatement ReadPreferences(TokenCursor tokens, Token keyword)
    {
        var heads = tokens.Separated(",", ReadHeadTest);
        var preferences = tokens.ListAfterColon(ReadPreference);
        return new(heads, FrameKind.Preference, preferences, tokens.Since(keyword));
    }

    /// <summary>What follows <c>frames</c>: a tense, the markers of actors, a cost or a function's labels.</summary>
    public static Statement ReadSetting(TokenCursor tokens, Token keyword)
    {
        var name = tokens.ReadName("a function, 'tense', 'actor' or a kind of cost");
        if (name.Text == "tense")
        {
            var tense = tokens.ReadWord("the name of a tense");
            var tests = tokens.ListAfterColon(ReadHeadTest);
            return new TenseStatement(tense.Text, tests, tokens.Since(keyword));
        }

        if (name.Text == "actor")
        {
            var markers = tokens.ListAfterColon(WordReader.ReadListedWord);
            return new ActorStatement(markers, tokens.Since(keyword));
        }

        if (FrameCostStatement.Kinds.Contains(name.Text))
        {
            double cost = tokens.AcceptCost() ?? throw tokens.Expected("'cost' and a number");
            return new FrameCostStatement(name.Text, cost, tokens.Since(keyword));
        }

        var function = FunctionNames.Find(name.Text);
        if (function == Functions.None)
        {
            List<string> known = [.. FunctionNames.Of(~Functions.None), "tense", "actor", .. FrameCostStatement.Kinds];
            string advice = Wording.Suggest(name.Text, known, $"They have {Wording.List(known)}.");
            throw tokens.Fail(name.Location, $"Frames have no setting '{name.Text}'.{advice}");
        }

        var names = tokens.ListAfterColon(_ => tokens.ReadLabel("a label, a category or an open word"));
        return new FunctionStatement(function, names, tokens.Since(keyword));
    }

    /// <summary><c>v</c>, <c>v@give</c>, <c>$VERB@#motion</c>, <c>#person</c> or <c>"give"</c>.</summary>
    private static HeadTest ReadHeadTest(TokenCursor tokens)
    {
        if (tokens.Current.Kind == TokenKind.Quoted || tokens.Current.Is("#"))
        {
            return new(Symbol: null, tokens.ReadWordTest());
        }

        var symbol = tokens.ReadName("a category, a \"word\" or a #class");
        var word = tokens.Accept("@") ? tokens.ReadWordTest() : null;
        return new(symbol, word);
    }

    private static FrameSlot ReadPreference(TokenCursor tokens)
    {
        var first = tokens.Current;
        var markers = tokens.Separated("|", ReadQuotedMarker);
        double cost = tokens.AcceptCost() ?? 0;
        return new(markers, Condition: [], Role: "", tokens.Since(first)) { Need = Need.Optional, Cost = cost };
    }

    /// <summary>A required slot, an optional one in parentheses, or a half-required one in brackets.</summary>
    private static FrameSlot ReadFrameSlot(TokenCursor tokens)
    {
        if (tokens.Accept("("))
        {
            return ReadSlotUpTo(")", Need.Optional);
        }

        if (tokens.Accept("["))
        {
            return ReadSlotUpTo("]", Need.HalfRequired);
        }

        return ReadSlot(tokens, Need.Required, isShared: false);

        FrameSlot ReadSlotUpTo(string closing, Need need)
        {
            var slot = ReadSlot(tokens, need, isShared: false);
            tokens.Expect(closing);
            return slot;
        }
    }

    /// <summary><c>object | "of"(#thing) =&gt; theme cost 1 skip(goal)</c>.</summary>
    private static FrameSlot ReadSlot(TokenCursor tokens, Need need, bool isShared)
    {
        var first = tokens.Current;
        var markers = tokens.Separated("|", ReadMarker);
        var condition = tokens.Current.Is("(") ? ReadInParentheses(tokens, "|", ReadHeadTest) : [];
        string role = tokens.Accept("=>") ? tokens.ReadName("a role").Text : markers[0].Text;
        var slot = new FrameSlot(markers, condition, role, first.Location) { Need = need };
        while (true)
        {
            if (tokens.AcceptCost() is { } cost)
            {
                slot = slot with { Cost = cost };
            }
            else if (tokens.Current is { Kind: TokenKind.Name, Text: "skip" or "swap" or "actor" })
            {
                slot = ReadAction(tokens, slot, isShared);
            }
            else
            {
                return slot with { Location = tokens.Since(first) };
            }
        }
    }

    private static FrameSlot ReadAction(TokenCursor tokens, FrameSlot slot, bool isShared)
    {
        var action = tokens.Take();
        if (isShared)
        {
            throw tokens.Fail(
                action.Location,
                $"A shared slot knows no other slots, so it cannot have '{action.Text}'. Put it in a frame."
            );
        }

        if (action.Text == "swap")
        {
            tokens.Expect("(");
            var other = ReadSlotName(tokens);
            tokens.Expect(")");
            return slot with { Swaps = [other] };
        }

        var others = ReadInParentheses(tokens, ",", ReadSlotName);
        return action.Text == "skip"
            ? slot with
            {
                Skips = [.. slot.Skips, .. others],
            }
            : slot with
            {
                Actors = [.. slot.Actors, .. others],
            };
    }

    private static List<T> ReadInParentheses<T>(TokenCursor tokens, string separator, Func<TokenCursor, T> read)
    {
        tokens.Expect("(");
        var items = tokens.Separated(separator, read);
        tokens.Expect(")");
        return items;
    }

    private static SlotName ReadSlotName(TokenCursor tokens)
    {
        bool isQuoted = tokens.Current.Kind == TokenKind.Quoted;
        var name = isQuoted
            ? tokens.ReadListedWord()
            : tokens.ReadName("a slot: a function such as subject, or a \"marker\"");
        return new(name.Text, isQuoted, name.Location);
    }

    private static SlotName ReadQuotedMarker(TokenCursor tokens) =>
        tokens.Current.Kind == TokenKind.Quoted ? ReadSlotName(tokens) : throw tokens.Expected("a marker in quotes");

    private static SlotName ReadMarker(TokenCursor tokens)
    {
        var name = ReadSlotName(tokens);
        if (name.IsQuoted || (name.Function & Functions.Slots) != 0)
        {
            return name;
        }

        var functions = FunctionNames.Of(Functions.Slots).ToList();
        string advice = Wording.Suggest(name.Text, functions, $"For the word, write \"{name.Text}\".");
        throw tokens.Fail(
            name.Location,
            $"A slot is marked by a word in quotes or by one of {string.Join(", ", functions)}.{advice}"
        );
    }
}
