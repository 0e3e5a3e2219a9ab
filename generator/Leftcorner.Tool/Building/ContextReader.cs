using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Leftcorner.Tool.Building;

/// <summary>Makes the object that a grammar's <c>context</c> statement asks for.</summary>
internal static class ContextReader
{
    /// <summary>
    /// Reads it from JSON. Without any, it is a new one if its type has a constructor of no parameters.
    /// </summary>
    public static object? Read(Parser parser, string? json)
    {
        var type = parser.GetType().BaseType is { GenericTypeArguments: [_, var context] } ? context : null;
        if (type is null)
        {
            return json is null
                ? null
                : throw new ToolException(
                    "--context needs a 'context' statement in the grammar, and the .cs file of its type."
                );
        }

        try
        {
            return json is null ? type.GetConstructor(Type.EmptyTypes)?.Invoke(null) : FromJson(json, type);
        }
        catch (Exception fault)
        {
            string cause = (fault as TargetInvocationException)?.InnerException?.Message ?? fault.Message;
            throw new ToolException(
                $"No context of the type {type.Name} can be made{(json is null ? "" : " from --context")}. {cause}"
            );
        }
    }

    /// <summary>A misspelt name is an error, since passing it over would silently give another context.</summary>
    private static object? FromJson(string json, Type type) => JsonSerializer.Deserialize(json, type, Reading.Options);

    /// <summary>These take long to make, so only a run with the option does so.</summary>
    private static class Reading
    {
        public static readonly JsonSerializerOptions Options = new()
        {
            PropertyNameCaseInsensitive = true,
            IncludeFields = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            Converters = { new JsonStringEnumConverter() },
        };
    }
}
