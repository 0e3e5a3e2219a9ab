using Leftcorner.Tool.Building;

namespace Leftcorner.Tool.Commands;

internal sealed class CheckCommand() : GrammarCommand("check", "Reports what is wrong with a grammar.")
{
    public override Status Run(Arguments arguments, Host host)
    {
        // The C# compiler is slow to start, so it runs only if the user gave it something to check.
        var sources = ReadSources(arguments);
        sources.WithExpectedObjects = true;
        var builder = new ParserBuilder(sources, host.Error);
        object? product = builder.HasCSharp ? builder.Build() : builder.Compile();
        return product is null ? Status.Failure : Status.Success;
    }
}
