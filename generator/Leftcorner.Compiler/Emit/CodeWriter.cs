using System.Globalization;
using System.Text;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Emit;

/// <summary>Writes indented C#. Whatever comes from a grammar goes through one of the escaping methods.</summary>
internal sealed class CodeWriter(int depth = 0)
{
    /// <summary>The most cases in one switch. Larger ones compile slowly, and the JIT does not optimise them.</summary>
    private const int MostCases = 128;

    private const string Hex = "0123456789ABCDEF";

    private readonly StringBuilder text = new();
    private int depth = depth;

    public static string Literal(string value)
    {
        var literal = new StringBuilder("\"", value.Length * 3);
        foreach (char c in value)
        {
            _ = c switch
            {
                '\0' => literal.Append("\\0"),
                '"' or '\\' => literal.Append('\\').Append(c),
                >= ' ' and <= '~' => literal.Append(c),
                _ => literal
                    .Append("\\u")
                    .Append(Hex[c >> 12])
                    .Append(Hex[(c >> 8) & 15])
                    .Append(Hex[(c >> 4) & 15])
                    .Append(Hex[c & 15]),
            };
        }

        return literal.Append('"').ToString();
    }

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Text that can stand in a comment of one line.</summary>
    public static string Plain(string value) =>
        new([
            .. value.Select(c =>
                char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or >= '\uFFFE' ? '?' : c
            ),
        ]);

    public static string Xml(string value) =>
        Plain(value).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public CodeWriter Line(string line = "")
    {
        // Nothing but a member needs a blank line before it, and the first of a block does not.
        if (line.Length > 0 || text is not [.., '{', '\n'])
        {
            text.Append(' ', line.Length == 0 || line[0] == '#' ? 0 : depth * 4).Append(line).Append('\n');
        }

        return this;
    }

    /// <summary>The user's own C#, with its columns as they are.</summary>
    public CodeWriter Verbatim(string csharp)
    {
        text.Append(csharp).Append('\n');
        return this;
    }

    public CodeWriter Comment(string comment) => Line("// " + Plain(comment));

    /// <summary>The argument is XML, so users' text in it has been through <see cref="Xml"/>.</summary>
    public CodeWriter Summary(string xml) => Line($"/// <summary>{xml}</summary>");

    /// <summary>Makes the compiler and the debugger take the next line for one of the grammar.</summary>
    public CodeWriter At(Location location) =>
        location.File.Path.Contains('"') || Plain(location.File.Path) != location.File.Path
            ? this
            : Line($"#line {Number(location.Line)} \"{location.File.Path}\"");

    public CodeWriter Home() => Line("#line default");

    public CodeWriter Indented(string line) => Line("    " + line);

    public CodeWriter Open(string? header = null)
    {
        (header is null ? this : Line(header)).Line("{");
        depth++;
        return this;
    }

    public CodeWriter Close(string after = "")
    {
        depth--;
        return Line("}" + after);
    }

    public CodeWriter Append(CodeWriter other)
    {
        text.Append(other.text);
        return this;
    }

    /// <summary>A writer at this one's depth, for code that is made first and appended later.</summary>
    public CodeWriter Fork() => new(depth);

    /// <summary>Overrides a method whose first parameter is a number from 0 and picks one of some expressions.</summary>
    public void Dispatch(
        string returns,
        string name,
        (string Type, string Name)[] parameters,
        IReadOnlyList<(int Case, string Value)> cases,
        string otherwise
    )
    {
        string signature = $"({string.Join(", ", parameters.Select(p => $"{p.Type} {p.Name}"))})",
            selector = parameters[0].Name;
        var groups = cases.GroupBy(c => c.Case / MostCases).ToList();
        bool split = groups.Count > 1;
        Line().Line("/// <inheritdoc/>");
        Switch(
            $"protected override {returns} {name}{signature}",
            split ? $"({selector} / {MostCases})" : selector,
            split
                ? groups.Select(g => (g.Key, $"{name}{g.Key}({string.Join(", ", parameters.Select(p => p.Name))})"))
                : cases
        );
        foreach (var group in split ? groups : [])
        {
            Line();
            Switch($"private {returns} {name}{group.Key}{signature}", selector, group);
        }

        void Switch(string header, string on, IEnumerable<(int Case, string Value)> arms)
        {
            Open($"{header} => {on} switch");
            foreach (var (number, value) in arms)
            {
                Line($"{Number(number)} => {value},");
            }

            Line($"_ => {otherwise},").Close(";");
        }
    }

    public override string ToString() => text.ToString();
}
