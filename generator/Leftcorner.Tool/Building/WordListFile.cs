using System.Globalization;
using System.Reflection;

namespace Leftcorner.Tool.Building;

/// <summary>
/// Fills one of a parser's run-time word lists from a file. The type of the values is known only at run time, so the
/// list is reached by reflection.
/// </summary>
internal sealed class WordListFile
{
    /// <summary>The generated property of the list <c>$device</c> is <c>DeviceList</c>.</summary>
    private const string PropertySuffix = "List";

    private readonly string path;
    private readonly object? list;
    private readonly Type valueType;
    private readonly MethodInfo add;

    private WordListFile(string path, Parser parser, PropertyInfo property)
    {
        this.path = path;
        list = property.GetValue(parser);
        valueType = property.PropertyType.GenericTypeArguments[0];
        add = property.PropertyType.GetMethod(nameof(WordList<>.Add), [typeof(string), valueType])!;
    }

    /// <summary>Does what <c>--list NAME=FILE</c> asks. The assignment is the option's value.</summary>
    public static void Fill(Parser parser, string assignment, Sources sources)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } name, string path])
        {
            throw new ToolException($"--list takes NAME=FILE, not '{assignment}'.");
        }

        var property = FindProperty(parser, name);
        InputFile.Require(path);
        string text = sources.TextOf(sources.Find(path)!);
        var file = new WordListFile(path, parser, property);
        foreach (var row in new ListRows(path, text).Read())
        {
            file.Add(row);
        }
    }

    private static PropertyInfo FindProperty(Parser parser, string name)
    {
        var properties = parser.GetType().GetProperties();
        var lists = Array.FindAll(properties, property => property.PropertyType.IsSubclassOf(typeof(WordList)));
        string wanted = name.TrimStart('$').Replace("_", "").Replace(".", "") + PropertySuffix;
        if (Array.Find(lists, list => list.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        var names = lists.Select(list => list.Name[..^PropertySuffix.Length]);
        string known = string.Join(", ", names.DefaultIfEmpty("none"));
        throw new ToolException($"The grammar has no word list '{name}'. It has {known}.");
    }

    private static bool MeansBadEntry(Exception fault) =>
        fault
            is TargetInvocationException
                or FormatException
                or OverflowException
                or ArgumentException
                or InvalidCastException;

    private void Add(ListRow row)
    {
        try
        {
            add.Invoke(list, [row.Phrase, ValueOf(row.Value)]);
        }
        catch (Exception fault) when (MeansBadEntry(fault))
        {
            string cause = Faults.Describe(fault.GetBaseException());
            throw new ToolException($"{path}({row.Line}): The line gives no {valueType.Name}. {cause}");
        }
    }

    private object ValueOf(string text)
    {
        if (valueType.IsAssignableFrom(typeof(string)))
        {
            return text;
        }

        if (valueType.IsEnum)
        {
            return Enum.Parse(valueType, text.Replace(" ", ""), ignoreCase: true);
        }

        // The user's own type is made by its constructor from one string.
        if (valueType.GetConstructor([typeof(string)]) is { } constructor)
        {
            return constructor.Invoke([text]);
        }

        return Convert.ChangeType(text, valueType, CultureInfo.InvariantCulture);
    }
}
