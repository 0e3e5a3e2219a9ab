using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>The classes of words. A class's key is its name after a space, with which no word's key begins. Statements with one name add up.</summary>
internal sealed class WordClasses
{
    private readonly Grammar grammar;
    private readonly ILookup<string, string> members;
    private readonly Dictionary<string, HashSet<string>> words = [];

    public WordClasses(Grammar grammar)
    {
        this.grammar = grammar;
        members = grammar
            .Statements.OfType<ClassStatement>()
            .SelectMany(c => c.Members.Select(member => (Class: KeyOf(c.Name.Text), Member: KeyOf(member))))
            .ToLookup(m => m.Class, m => m.Member);
    }

    public IEnumerable<string> Names => members.Select(named => named.Key.Substring(1));

    public static bool IsClass(string key) => key is [' ', ..];

    public static string KeyOf(string className) => " " + className;

    public string KeyOf(WordTest test) => test.IsClass ? KeyOf(test.Text) : grammar.KeyOf(test.Text);

    /// <summary>The keys of the words and classes that a class lists itself.</summary>
    public IEnumerable<string> MembersOf(string key) => members[key];

    /// <summary>The keys of all the words that a test for a word or class accepts.</summary>
    public HashSet<string> WordsOf(string key) =>
        words.TryGetValue(key, out var known)
            ? known
            : words[key] = [.. Graph.Reach([key], MembersOf).Where(member => !IsClass(member))];
}
