using Home;

namespace Leftcorner.Benchmarks.Peers;

internal static class DeviceCommands
{
    /// <summary>The conditions of Home.idlp, which the peers check after they have parsed.</summary>
    public static Home.Command? IfAble(Home.Command command) =>
        command switch
        {
            Switch it => it.Device.Abilities.HasFlag(Ability.Switch),
            Dim it => it.Device.Abilities.HasFlag(Ability.Dim) && it.Percent is >= 0 and <= 100,
            Paint it => it.Device.Abilities.HasFlag(Ability.Paint),
            Move it => it.Device.Abilities.HasFlag(Ability.Move),
            Bolt it => it.Device.Abilities.HasFlag(Ability.Bolt),
            _ => false,
        }
            ? command
            : null;
}
