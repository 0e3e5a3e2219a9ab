using Leftcorner.Tool.Building;

namespace Leftcorner.Tool.Commands;

internal sealed class CheckCommand() : GrammarCommand("check", "Reports what is wrong with a grammar.")
{
    public override Status Run(Arguments arguments, Host host)
    {
        var builder = new ParserBuilder(ReadSources(arguments), host.Error);
        return (builder.HasCSharp ? builder.Build() is not null : builder.Compile() is not null)
            ? Status.Success
            : Status.Failure;
    }
}
