using System.Globalization;
using System.Text.RegularExpressions;
using Home;

namespace Leftcorner.Benchmarks.Peers;

/// <summary>
/// The single device commands of Home.idlp, with every order that it allows, as generated regular expressions.
/// </summary>
internal sealed partial class HomeRegex(House house)
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    // Each part takes the spaces after it. A place may stand in any gap, and is counted afterwards.
    private const string Gap = "(in +(the +)?(?<room>kitchen|living room|bedroom|hall)( +|$))?";
    private const string Thing = "(the +)?(?<device>lamp|lights|fan|coffee maker|blinds|door)( +|$)" + Gap;
    private const string State = "(?<state>on|off)( +|$)" + Gap;
    private const string Percent = "to +(?<percent>[0-9]{1,3}) *(percent|%)( +|$)" + Gap;

    private readonly Dictionary<string, Device>.AlternateLookup<ReadOnlySpan<char>> devices = house
        .Devices.ToDictionary(device => device.Name, StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly Dictionary<string, Room>.AlternateLookup<ReadOnlySpan<char>> rooms = house
        .Rooms.ToDictionary(room => room.Name, StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public Home.Command? Parse(string text)
    {
        var groups = Sentence().Match(text).Groups;
        if (!groups[0].Success || groups["room"].Captures.Count > 1)
        {
            return null;
        }

        var (device, room) = (
            devices[groups["device"].ValueSpan],
            groups["room"].Success ? rooms[groups["room"].ValueSpan] : null
        );
        return DeviceCommands.IfAble(
            groups["state"].Success ? new Switch(device, room, groups["state"].Length == "on".Length)
            : groups["percent"].Success
                ? new Dim(device, room, int.Parse(groups["percent"].ValueSpan, CultureInfo.InvariantCulture))
            : groups["colour"].Success
                ? new Paint(device, room, Enum.Parse<Colour>(groups["colour"].ValueSpan, ignoreCase: true))
            : groups["move"].Success ? new Move(device, room, groups["open"].Success)
            : new Bolt(device, room, groups["bolt"].Length == "lock".Length)
        );
    }

    [GeneratedRegex(
        $"^{Gap}((turn|switch) +{Gap}({State}{Thing}|{Thing}{State})"
            + $"|dim +{Gap}({Thing}{Percent}|{Percent}{Thing})"
            + $"|(make|set|turn) +{Gap}{Thing}(?<colour>red|green|blue|white)( +|$){Gap}"
            + $"|(?<move>(?<open>open)|close|shut) +{Gap}{Thing}"
            + $"|(?<bolt>lock|unlock) +{Gap}{Thing})$",
        Options
    )]
    private static partial Regex Sentence();
}
