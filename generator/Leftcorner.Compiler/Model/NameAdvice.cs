using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Model;

/// <summary>What to write for an undefined name. Each advice begins with a space.</summary>
internal static class NameAdvice
{
    public static string ForCategory(string name, IEnumerable<string> defined, SymbolTable symbols)
    {
        if (symbols.OpenWords.Any(open => open.Declaration is not null && open.Name == "$" + name))
        {
            return $" Write ${name} for the open word.";
        }

        string otherwise = name.ToLowerInvariant() switch
        {
            "eof" or "eoi" => "A parser always reads to the end of the text, so remove it.",
            "ε" or "ϵ" or "λ" or "eps" or "epsilon" or "empty" => "Write [] for no words.",
            "ws" or "sp" or "whitespace" => "Spaces between words need no rule, so remove it.",
            _ when BuiltInFor(name) is { } open => $"Give it a rule, or write {open}, or \"{name}\" for the word.",
            _ => $"Give it a rule, or write \"{name}\" for the word.",
        };
        return Wording.Suggest(name, defined, otherwise);
    }

    public static string ForOpenWord(string name, IEnumerable<string> known, SymbolTable symbols)
    {
        const string Declare = "Declare it with a 'list', 'pattern' or 'tag' statement.";

        string bare = name.Substring(1);
        if (symbols.FindCategory(bare) is { IsDefined: true })
        {
            return $" Write {bare}, without $, for the category.";
        }

        return BuiltInFor(bare) is { } open ? $" Did you mean '{open}'?" : Wording.Suggest(name, known, Declare);
    }

    /// <summary>The built-in open word for what C# or a lexer's tokens call by a name.</summary>
    private static string? BuiltInFor(string name) =>
        name.ToLowerInvariant() switch
        {
            "int" or "integer" or "long" or "digit" or "digits" => "$integer",
            "num" or "number" or "float" or "double" or "decimal" or "real" => "$number",
            "str" or "string" or "text" or "any" or "anything" or "rest" => "$text",
            "id" or "ident" or "identifier" or "word" => "$word",
            _ => null,
        };
}
