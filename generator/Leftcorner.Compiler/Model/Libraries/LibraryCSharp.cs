using System.Text.RegularExpressions;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>
/// Keeps a library's C# apart from its includer's. Its builders and goals are written in the library's namespace, under
/// its own <c>using</c>s. Its types appear in the includer's class too, so they are spelt in full. That goes by their
/// text alone, because the generator never looks at the compilation.
/// </summary>
internal sealed class LibraryCSharp
{
    private const string Global = "global::";

    /// <summary>A name where a type can begin. That of a tuple's member follows a type, so it does not fit.</summary>
    private static readonly Regex TypeName = new(@"(?<=(?:^|[<(,])\s*)(?>@?\w+(?:\s*(?:\.|::)\s*@?\w+)*)");

    private static readonly HashSet<string> Keywords =
    [
        .. "bool byte char decimal double dynamic float int long nint nuint".Split(' '),
        .. "object sbyte short string uint ulong ushort".Split(' '),
    ];

    private static readonly (string Namespace, string Types)[] WellKnown =
    [
        ("System", "Action DateOnly DateTime DateTimeOffset DayOfWeek Func Guid TimeOnly TimeSpan Uri"),
        ("System.Collections.Generic", "Dictionary HashSet IEnumerable IReadOnlyDictionary IReadOnlyList List"),
        ("Leftcorner", "ParseTree Term"),
    ];

    private readonly string library;

    /// <summary>What the names mean that are not types of the library's namespace.</summary>
    private readonly Dictionary<string, string> fullNames = [];

    private readonly HashSet<string> aliases = [];

    public LibraryCSharp(string library, IEnumerable<Statement> statements)
    {
        this.library = library;
        foreach (var (space, types) in WellKnown)
        {
            foreach (string type in types.Split(' '))
            {
                fullNames[type] = $"{Global}{space}.{type}";
            }
        }

        foreach (var directive in statements.OfType<UsingStatement>())
        {
            if (directive.Target.Text.Split('=') is [var alias, var meaning])
            {
                fullNames[alias.Trim()] = InFull(meaning.Trim());
                aliases.Add(alias.Trim());
            }
        }
    }

    /// <summary>The namespace of a library's C#.</summary>
    public static string NamespaceOf(string library) =>
        string.Join(".", library.Split('.').Select(CSharpNames.Identifier));

    /// <summary>The name in the whole grammar of a goal or an inflection. No user's method has a dot.</summary>
    public static string MethodName(string? library, string method) => library is null ? method : $"{library}.{method}";

    /// <summary>Takes a <see cref="MethodName"/> apart. Null if the method is the user's.</summary>
    public static (string Library, string Method)? Split(string name)
    {
        int dot = name.LastIndexOf('.');
        return dot < 0 ? null : (name.Substring(0, dot), name.Substring(dot + 1));
    }

    public Statement Apply(Statement statement) =>
        statement switch
        {
            UsingStatement directive => new LibraryUsing(library, directive.Target, directive.Location),
            TypeStatement typed => typed with { Type = InFull(typed.Type) },
            OpenWordStatement { Type: { } type } list => list with { Type = InFull(type) },
            _ => statement,
        };

    private Code InFull(Code type) => type with { Text = InFull(type.Text) };

    private string InFull(string type) => TypeName.Replace(type, name => FullNameOf(name.Value));

    private string FullNameOf(string name)
    {
        if (Keywords.Contains(name) || name.Contains("::"))
        {
            return name;
        }

        if (fullNames.TryGetValue(name, out string? known))
        {
            return known;
        }

        int dot = name.IndexOf('.');
        if (dot < 0)
        {
            return $"{Global}{NamespaceOf(library)}.{name}";
        }

        string first = name.Substring(0, dot);
        return aliases.Contains(first) ? fullNames[first] + name.Substring(dot) : Global + name;
    }
}
