using Home;
using Parlot.Fluent;

namespace Leftcorner.Benchmarks.Peers;

/// <summary>The same commands as <see cref="HomeRegex"/>, as Parlot's combinators.</summary>
internal sealed class HomeParlot
{
    private readonly Parlot.Fluent.Parser<Home.Command?> sentence;

    public HomeParlot(House house)
    {
        var the = Word("the").Else("");
        var gap = Word("in")
            .SkipAnd(the)
            .SkipAnd(Choice([.. house.Rooms.Select(room => (room.Name, (Room?)room))]))
            .Else((Room?)null);
        var device = the.SkipAnd(Choice([.. house.Devices.Select(device => (device.Name, device))]));
        var state = Choice(("on", true), ("off", false));
        var percent = Word("to")
            .SkipAnd(Parlot.Fluent.Parsers.Terms.Integer())
            .AndSkip(Word("percent").Or(Parlot.Fluent.Parsers.Terms.Text("%")));
        var colour = Choice(
            ("red", Colour.Red),
            ("green", Colour.Green),
            ("blue", Colour.Blue),
            ("white", Colour.White)
        );
        var (turn, dim, make) = (
            Word("turn").Or(Word("switch")),
            Word("dim"),
            OneOf(Word("make"), Word("set"), Word("turn"))
        );

        sentence = OneOf(
                Three(turn, state, device, (on, it, room) => new Switch(it, room, on)),
                Three(turn, device, state, (it, on, room) => new Switch(it, room, on)),
                Three(dim, device, percent, (it, level, room) => new Dim(it, room, (int)level)),
                Three(dim, percent, device, (level, it, room) => new Dim(it, room, (int)level)),
                Three(make, device, colour, (it, paint, room) => new Paint(it, room, paint)),
                Two(Choice(("open", true), ("close", false), ("shut", false)), (open, it, room) =>
                    new Move(it, room, open)
                ),
                Two(Choice(("lock", true), ("unlock", false)), (locked, it, room) => new Bolt(it, room, locked))
            )
            .Eof();

        Parlot.Fluent.Parser<Home.Command?> Three<TFirst, TSecond>(
            Parlot.Fluent.Parser<string> verb,
            Parlot.Fluent.Parser<TFirst> first,
            Parlot.Fluent.Parser<TSecond> second,
            Func<TFirst, TSecond, Room?, Home.Command> build
        ) =>
            gap.AndSkip(verb)
                .And(gap)
                .And(first)
                .And(gap)
                .And(second)
                .And(gap)
                .Then(x =>
                    OneRoom(out var room, x.Item1, x.Item2, x.Item4, x.Item6)
                        ? DeviceCommands.IfAble(build(x.Item3, x.Item5, room))
                        : null
                );

        Parlot.Fluent.Parser<Home.Command?> Two(
            Parlot.Fluent.Parser<bool> verb,
            Func<bool, Device, Room?, Home.Command> build
        ) =>
            gap.And(verb)
                .And(gap)
                .And(device)
                .And(gap)
                .Then(x =>
                    OneRoom(out var room, x.Item1, x.Item3, x.Item5)
                        ? DeviceCommands.IfAble(build(x.Item2, x.Item4, room))
                        : null
                );
    }

    public Home.Command? Parse(string text) => sentence.Parse(text);

    private static Parlot.Fluent.Parser<string> Word(string word) =>
        Parlot.Fluent.Parsers.Terms.Keyword(word, caseInsensitive: true);

    private static Parlot.Fluent.Parser<T> Choice<T>(params (string Word, T Value)[] choices) =>
        OneOf([.. choices.Select(choice => Word(choice.Word).Then(choice.Value))]);

    private static bool OneRoom(out Room? room, params ReadOnlySpan<Room?> gaps)
    {
        int count = 0;
        room = null;
        foreach (var gap in gaps)
        {
            (room, count) = gap is null ? (room, count) : (gap, count + 1);
        }

        return count <= 1;
    }
}
