using System.Reflection;

namespace Leftcorner.Tool.Building;

/// <summary>A parser that is ready to run. If <c>UsesTags</c>, its grammar matches tokens by their tags.</summary>
internal sealed record LoadedParser(Parser Parser, bool UsesTags)
{
    /// <summary>Reports the grammar's diagnostics, and gives null if one is an error. A parser from the cache needs neither compiler.</summary>
    public static LoadedParser? Load(Sources sources, Host host)
    {
        var cache = ParserCache.Open(host, sources);
        var built = cache?.Find();
        if (built is not null)
        {
            host.Error.Write(built.Warnings);
        }
        else if ((built = new ParserBuilder(sources, host.Error).Build()) is not null)
        {
            cache?.Store(built);
        }

        return built is null ? null : new(Create(built), built.UsesTags);
    }

    private static Parser Create(BuiltParser built)
    {
        try
        {
            return (Parser)
                Activator.CreateInstance(
                    Assembly.Load(built.Image).GetType(built.ClassName, throwOnError: true)!,
                    nonPublic: true
                )!;
        }
        catch (MissingMethodException)
        {
            throw new ToolException(
                $"The class {built.ClassName} needs a constructor without parameters for the tool to make one. It may be private.",
                Status.Failure
            );
        }
        catch (TargetInvocationException fault)
        {
            throw new ToolException(
                $"Making a {built.ClassName} failed. {Lines.Responder.Describe(fault.GetBaseException())}",
                Status.Failure
            );
        }
    }
}
