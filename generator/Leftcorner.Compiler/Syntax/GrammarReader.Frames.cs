using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

// The statements of case frames.
internal sealed partial class GrammarReader
{
    private void AddFrameDirectives(Dictionary<string, Func<Token, Statement>> readers) =>
        (readers["frame"], readers["slots"], readers["prefer"], readers["frames"]) = (
            ReadFrame,
            ReadSharedSlots,
            ReadPreferences,
            ReadFrameSetting
        );

    /// <summary><c>frame v@give as dv means "transfer" cost 1: subject => agent, object, ["to" => goal].</c></summary>
    private FrameStatement ReadFrame(Token first)
    {
        var frame = new FrameStatement(Separated(ReadHeadTest, ","), FrameKind.Frame, [], default)
        {
            Category = AcceptName("as") ? ReadWord("the name of the frame's category").Text : "",
            Meaning = AcceptName("means") ? ReadWord("the frame's meaning").Text : "",
            Cost = SeesCost() ? ReadCost() : 0,
        };
        return frame with
        {
            Slots = Current.Is(".") ? [] : After(":", () => Separated(ReadFrameSlot, ",")),
            Location = Since(first),
        };
    }

    private FrameStatement ReadSharedSlots(Token first) =>
        new(
            Separated(ReadHeadTest, ","),
            FrameKind.Shared,
            After(":", () => Separated(() => ReadSlot(Need.Optional, isShared: true), ",")),
            Since(first)
        );

    /// <summary><c>prefer v@rely: "on" | "upon" cost 0, "for" cost 0.5.</c></summary>
    private FrameStatement ReadPreferences(Token first) =>
        new(
            Separated(ReadHeadTest, ","),
            FrameKind.Preference,
            After(":", () => Separated(ReadPreference, ",")),
            Since(first)
        );

    private FrameSlot ReadPreference()
    {
        var first = Current;
        var markers = Separated(
            () => Current.Kind == TokenKind.Quoted ? ReadSlotName() : throw Expected("a marker in quotes"),
            "|"
        );
        double cost = SeesCost() ? ReadCost() : 0;
        return new(markers, [], "", Since(first)) { Need = Need.Optional, Cost = cost };
    }

    private FrameSlot ReadFrameSlot()
    {
        var need =
            Accept("(") ? Need.Optional
            : Accept("[") ? Need.HalfRequired
            : Need.Required;
        var slot = ReadSlot(need, isShared: false);
        _ = need == Need.Required ? default : Expect(need == Need.Optional ? ")" : "]");
        return slot;
    }

    private FrameSlot ReadSlot(Need need, bool isShared)
    {
        var first = Current;
        var markers = Separated(ReadSlotMarker, "|");
        var slot = new FrameSlot(
            markers,
            Current.Is("(") ? Parenthesised(ReadHeadTest, "|") : [],
            Accept("=>") ? ReadName("a role").Text : markers[0].Text,
            default
        )
        {
            Need = need,
        };
        while (SeesCost() || AcceptName("skip") || AcceptName("swap") || AcceptName("actor"))
        {
            slot = Previous.Text switch
            {
                _ when SeesCost() => slot with { Cost = ReadCost() },
                _ when isShared => throw Fail(
                    Descriptors.Syntax,
                    Previous.Location,
                    $"A shared slot knows no other slots, so it cannot have '{Previous.Text}'. Put it in a frame."
                ),
                "skip" => slot with { Skips = [.. slot.Skips, .. Parenthesised(ReadSlotName, ",")] },
                "swap" => slot with { Swaps = [After("(", ReadSlotName)], Location = Expect(")").Location },
                _ => slot with { Actors = [.. slot.Actors, .. Parenthesised(ReadSlotName, ",")] },
            };
        }

        return slot with
        {
            Location = Since(first),
        };
    }

    private List<T> Parenthesised<T>(Func<T> read, string separator)
    {
        var items = After("(", () => Separated(read, separator));
        Expect(")");
        return items;
    }

    private SlotName ReadSlotName() =>
        Current.Kind == TokenKind.Quoted
            ? new(ReadListedWord().Text, true, Previous.Location)
            : new(ReadName("a slot: a function such as subject, or a \"marker\"").Text, false, Previous.Location);

    private SlotName ReadSlotMarker() =>
        ReadSlotName() is var name && (name.IsQuoted || (name.Function & Functions.Slots) != 0)
            ? name
            : throw Fail(
                Descriptors.Syntax,
                name.Location,
                $"A slot is marked by a word in quotes or by one of {string.Join(", ", FunctionNames.Of(Functions.Slots))}.{Wording.Suggest(name.Text, FunctionNames.Of(Functions.Slots), $"For the word, write \"{name.Text}\".")}"
            );

    /// <summary><c>v</c>, <c>v@give</c>, <c>$VERB@#motion</c>, <c>#person</c> or <c>"give"</c>.</summary>
    private HeadTest ReadHeadTest() =>
        Current.Kind == TokenKind.Quoted || Current.Is("#")
            ? new(null, ReadWordTest())
            : new(ReadName("a category, a \"word\" or a #class"), Accept("@") ? ReadWordTest() : null);

    private Statement ReadFrameSetting(Token first)
    {
        var name = ReadName("a function, 'tense', 'actor' or a kind of cost");
        if (name.Text == "tense")
        {
            return new TenseStatement(
                ReadWord("the name of a tense").Text,
                After(":", () => Separated(ReadHeadTest, ",")),
                Since(first)
            );
        }

        if (name.Text == "actor")
        {
            return new ActorStatement(After(":", () => Separated(ReadListedWord, ",")), Since(first));
        }

        if (FrameCostStatement.Kinds.Contains(name.Text))
        {
            return new FrameCostStatement(
                name.Text,
                SeesCost() ? ReadCost() : throw Expected("'cost' and a number"),
                Since(first)
            );
        }

        List<string> known = [.. FunctionNames.Of(~Functions.None), "tense", "actor", .. FrameCostStatement.Kinds];
        return FunctionNames.Find(name.Text) is var function and not 0
            ? new FunctionStatement(function, After(":", () => Separated(ReadLabelName, ",")), Since(first))
            : throw Fail(
                Descriptors.Syntax,
                name.Location,
                $"Frames have no setting '{name.Text}'.{Wording.Suggest(name.Text, known, $"They have {Wording.List(known)}.")}"
            );
    }

    private Word ReadLabelName()
    {
        var first = Current;
        return new(
            string.Join(":", Separated(() => ReadName("a label, a category or an open word").Text, ":")),
            Since(first)
        );
    }
}
