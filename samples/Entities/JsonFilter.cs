using System.Text.Json;
using Leftcorner;
using Microsoft.Win32.SafeHandles;

namespace Entities;

/// <summary>
/// Answers each line of JSON with one. A bad line gets an "error" and no matches, and the rest go on.
/// </summary>
public static class JsonFilter
{
    private const int ClosedPipe = 32;

    /// <summary>Says whether every line was good.</summary>
    public static bool Run(TextReader input, Stream output)
    {
        bool allAreGood = true;
        using var json = new Utf8JsonWriter(output);
        for (int number = 1; input.ReadLine() is { } line; number++)
        {
            var (found, fault) = Answer(line);
            allAreGood &= fault is null;
            json.WriteStartObject();
            WriteMatches(json, found);
            if (fault is not null)
            {
                json.WriteString("error", $"line {number}: {fault}");
            }

            json.WriteEndObject();
            json.Flush();
            json.Reset();
            output.WriteByte((byte)'\n');
            output.Flush();
        }

        return allAreGood;
    }

    /// <summary>Reads standard input until it ends or nobody reads the output, and gives the exit status.</summary>
    public static int RunOnConsole()
    {
        try
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            using var output = new BufferedStream(OpenOutput());
            return Run(input, output) ? 0 : 1;
        }
        catch (IOException fault) when (fault.HResult == ClosedPipe)
        {
            return 0;
        }
    }

    /// <summary>The console's own stream hides a closed pipe.</summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows()
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();

    private static (IReadOnlyList<Entity> Found, string? Fault) Answer(string line)
    {
        if (string.IsNullOrWhiteSpace(line))
        {
            return ([], null);
        }

        try
        {
            var query = Query.Read(line);
            return (EntityFinder.Find(query.Text, query.Language, query.Kind, query.Context), null);
        }
        catch (Exception fault) when (fault is FormatException or ParseLimitException or TimeZoneNotFoundException)
        {
            return ([], fault.Message);
        }
    }

    private static void WriteMatches(Utf8JsonWriter json, IReadOnlyList<Entity> found)
    {
        json.WriteStartArray("matches");
        foreach (var entity in found)
        {
            json.WriteStartObject();
            json.WriteNumber("start", entity.Start);
            json.WriteNumber("end", entity.End);
            WriteValues(json, entity);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteValues(Utf8JsonWriter json, Entity entity)
    {
        json.WriteStartArray("values");
        if (entity is NumberEntity number)
        {
            json.WriteRawValue(number.Shown);
        }
        else if (entity is TimeEntity time)
        {
            foreach (string reading in time.Shown)
            {
                json.WriteStringValue(reading);
            }
        }

        json.WriteEndArray();
        if (entity is TimeEntity { Value: Leftcorner.Times.Recurrence })
        {
            json.WriteBoolean("repeats", true);
        }
    }
}
