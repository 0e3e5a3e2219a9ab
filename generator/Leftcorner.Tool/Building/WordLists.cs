using System.Globalization;
using System.Reflection;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Building;

/// <summary>Fills a parser's run-time word lists from files.</summary>
internal static class WordLists
{
    /// <summary>The assignment is <c>NAME=FILE</c>. A line of the file is a phrase, and may go on with a tab and its value.</summary>
    public static void Fill(Parser parser, string assignment, Sources sources)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } name, var path])
        {
            throw new ToolException($"--list takes NAME=FILE, not '{assignment}'.");
        }

        var lists = parser
            .GetType()
            .GetProperties()
            .Where(property => property.PropertyType.IsSubclassOf(typeof(WordList)))
            .ToList();
        var chosen = lists.Find(list =>
            list.Name.Equals(name.TrimStart('$').Replace("_", "") + "List", StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new ToolException(
                $"The grammar has no word list '{name}'. It has {string.Join(", ", lists.Select(list => list.Name[..^"List".Length]).DefaultIfEmpty("none"))}."
            );
        InputFile.Require(path);
        var (words, type) = (chosen.GetValue(parser), chosen.PropertyType.GenericTypeArguments[0]);
        var add = chosen.PropertyType.GetMethod(nameof(WordList<>.Add), [typeof(string), type])!;
        using var text = new StringReader(sources.TextOf(sources.Find(path)!));
        for (int number = 1; text.ReadLine() is { } line; number++)
        {
            if (line.AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                throw new ToolException(
                    $"{path}({number}): The line is not in the expected encoding. Save the file as UTF-8, or name its encoding with --encoding."
                );
            }

            if (line.Length > ParseLimits.Default.TextLength)
            {
                throw new ToolException(
                    $"{path}({number}): The line is too long: it passes the limit of {ParseLimits.Default.TextLength:N0} characters. Give each phrase a line."
                );
            }

            try
            {
                _ = line.Split('\t', 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    is [var phrase, ..] columns
                    ? add.Invoke(words, [phrase, ValueOf(columns[^1], type)])
                    : null;
            }
            catch (Exception fault)
                when (fault
                        is TargetInvocationException
                            or FormatException
                            or OverflowException
                            or ArgumentException
                            or InvalidCastException
                )
            {
                throw new ToolException(
                    $"{path}({number}): The line gives no {type.Name}. {Responder.Describe(fault.GetBaseException())}"
                );
            }
        }
    }

    /// <summary>The user's own type is made by its constructor from one string.</summary>
    private static object ValueOf(string text, Type type) =>
        type.IsAssignableFrom(typeof(string)) ? text
        : type.IsEnum ? Enum.Parse(type, text.Replace(" ", ""), ignoreCase: true)
        : type.GetConstructor([typeof(string)])?.Invoke([text])
            ?? Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
}
