using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>A category or word. <c>Index</c> is its number in the tables.</summary>
internal abstract class Symbol(string name)
{
    public string Name => name;

    public int Index { get; set; }

    /// <summary>The shape of its values.</summary>
    public Functor Functor { get; set; } = Functor.None;
}

internal sealed class Category(string name, Location location) : Symbol(name)
{
    /// <summary>Its first rule's mother, or else its first use.</summary>
    public Location Location => location;

    public List<Rule> Rules { get; } = [];

    /// <summary>The C# type of the objects that it builds, if it builds any.</summary>
    public Code? Type { get; set; }
}

/// <summary>A listed word or phrase. Its name is its first spelling, and all spellings with one key are one word.</summary>
internal sealed class Terminal(string spelling, string key) : Symbol(spelling)
{
    public string Key => key;

    public bool IsIgnored { get; set; }
}

/// <summary>Its one argument is its number, object or text.</summary>
internal sealed class OpenWord(string name, OpenWordKind kind, OpenWordStatement? declaration) : Symbol(name)
{
    public OpenWordKind Kind => kind;

    public OpenWordStatement? Declaration => declaration;
}

/// <summary>The shape of a compound or of a category's values: some arguments, and then every feature that the grammar gives it.</summary>
internal sealed class Functor(string name, int arguments, IReadOnlyList<string>? features)
{
    public static readonly Functor None = new("", 0, null),
        List = new("[|]", 2, null);

    private readonly Dictionary<string, int> fields = (features ?? [])
        .Select((feature, i) => (feature, i))
        .ToDictionary(f => f.feature, f => arguments + f.i);

    public string Name => name;

    public int Arguments => arguments;

    /// <summary>Null for a plain compound.</summary>
    public IReadOnlyList<string>? Features => features;

    public int Arity => arguments + fields.Count;

    public int FieldOf(string feature) => fields[feature];
}
