using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Writes indented C#. Whatever comes from a grammar must have been through <see cref="CSharpText"/>, unless it is the
/// user's own C# or a method says that it escapes it.
/// </summary>
internal sealed class CodeWriter
{
    private const string OneIndent = "    ";

    private readonly StringBuilder text = new();
    private int depth;
    private bool isAtStartOfBlock;

    // Whether the last line stood for one of the grammar, so that the next ordinary line needs "#line default".
    private bool isMappedToGrammar;

    /// <summary>The spaces before a line of the present block.</summary>
    public string Indent => new(' ', depth * OneIndent.Length);

    public void Line(string line)
    {
        EndMapping();
        Append(line, depth);
    }

    /// <summary>A line that goes on from the last.</summary>
    public void Continuation(string line) => Line(OneIndent + line);

    /// <summary>A directive, which is never indented.</summary>
    public void Directive(string directive)
    {
        EndMapping();
        Append(directive, indents: 0);
    }

    /// <summary>Sets a member apart from the one before it. The first of a block needs nothing.</summary>
    public void BlankLine()
    {
        EndMapping();
        if (!isAtStartOfBlock)
        {
            text.Append('\n');
        }
    }

    /// <summary>A line that the compiler and the debugger take for one of the grammar.</summary>
    public void LineAt(Location location, string line)
    {
        MapTo(location);
        Append(line, depth);
    }

    public void ContinuationAt(Location location, string line) => LineAt(location, OneIndent + line);

    /// <summary>The user's own C#, with its columns as they are.</summary>
    public void VerbatimAt(Location location, string csharp)
    {
        MapTo(location);
        Append(csharp, indents: 0);
    }

    /// <summary>Escapes the comment.</summary>
    public void Comment(string comment) => Line($"// {CSharpText.Plain(comment)}".TrimEnd());

    /// <summary>Begins a member with its documentation.</summary>
    public void Summary(string xml)
    {
        BlankLine();
        Line($"/// <summary>{xml}</summary>");
    }

    /// <summary>Begins a member that overrides another.</summary>
    public void InheritDoc()
    {
        BlankLine();
        Line("/// <inheritdoc/>");
    }

    /// <summary>Begins a private member with a comment, which it escapes.</summary>
    public void Heading(string comment)
    {
        BlankLine();
        Comment(comment);
    }

    public void Open(string header)
    {
        Line(header);
        Open();
    }

    public void Open()
    {
        Line("{");
        depth++;
        isAtStartOfBlock = true;
    }

    /// <summary>Writes the body of a block, and before it a declaration if the body matches a pattern.</summary>
    public void DeclareIfUsed(string declaration, Regex use, Action writeBody)
    {
        int start = text.Length;
        writeBody();
        if (use.IsMatch(text.ToString(start, text.Length - start)))
        {
            text.Insert(start, $"{Indent}{declaration}\n");
        }
    }

    /// <summary>Writes lines one level deeper, with no braces around them.</summary>
    public void Indented(Action write)
    {
        depth++;
        write();
        depth--;
    }

    public void Close(string after = "")
    {
        depth--;
        Line("}" + after);
    }

    public override string ToString() => text.ToString();

    private void Append(string line, int indents)
    {
        text.Append(' ', indents * OneIndent.Length).Append(line).Append('\n');
        isAtStartOfBlock = false;
    }

    private void MapTo(Location location)
    {
        if (CSharpText.CanStandInDirective(location.File.Path))
        {
            Append($"#line {CSharpText.Number(location.Line)} \"{location.File.Path}\"", indents: 0);
        }
        else
        {
            EndMapping();
        }

        isMappedToGrammar = true;
    }

    private void EndMapping()
    {
        if (isMappedToGrammar)
        {
            isMappedToGrammar = false;
            Append("#line default", indents: 0);
        }
    }
}
