using System.Reflection;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Building;

/// <summary>A parser that is ready to run. If <c>UsesTags</c>, its grammar matches tokens by their tags.</summary>
internal sealed record LoadedParser(Parser Parser, bool UsesTags)
{
    public TreeValues Values { get; private init; } = TreeValues.None;

    /// <inheritdoc cref="BuiltParser.WhyNoObjects"/>
    public string WhyNoObjects { get; private init; } = "";

    /// <summary>The object that goals and builders receive, if any.</summary>
    public object? Context { get; init; }

    public ParseOptions WithContext(ParseOptions options) =>
        Context is null ? options : options with { Context = Context };

    /// <summary>
    /// Reports the grammar's diagnostics, and gives null if one is an error. A parser from the cache needs neither
    /// the grammar's compiler nor C#'s.
    /// </summary>
    public static LoadedParser? Load(Sources sources, Host host)
    {
        var cache = ParserCache.Open(host, sources);
        if (cache?.Find() is { } cached)
        {
            host.Error.Write(cached.Warnings);
            return Instantiate(cached, sources);
        }

        var built = new ParserBuilder(sources, host.Error).Build();
        if (built is null)
        {
            return null;
        }

        cache?.Store(built);
        return Instantiate(built, sources);
    }

    private static LoadedParser Instantiate(BuiltParser built, Sources sources)
    {
        try
        {
            var assembly = built.UsesLibraries
                ? new LibraryLoadContext(sources.Libraries.Assemblies).LoadImage(built.Image)
                : Assembly.Load(built.Image);
            var type = assembly.GetType(built.ClassName, throwOnError: true)!;
            var parser = (Parser)Activator.CreateInstance(type, nonPublic: true)!;
            return new(parser, built.UsesTags)
            {
                Values = new(built.TypedCategories, built.Lists),
                WhyNoObjects = built.WhyNoObjects,
            };
        }
        catch (MissingMethodException)
        {
            throw new ToolException(
                $"The class {built.ClassName} needs a constructor without parameters for the tool to make one. "
                    + "It may be private.",
                Status.Failure
            );
        }
        catch (TargetInvocationException fault)
        {
            string cause = Faults.Describe(fault.GetBaseException());
            throw new ToolException($"Making a {built.ClassName} failed. {cause}", Status.Failure);
        }
    }
}
