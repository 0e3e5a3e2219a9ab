using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// The classes of words. Statements with one name add up. A class's key is its name after a space, with which no
/// word's key begins, so one set can hold both.
/// </summary>
internal sealed class WordClasses
{
    private const string ClassPrefix = " ";

    private readonly Grammar grammar;
    private readonly ILookup<string, string> members;
    private readonly Dictionary<string, HashSet<string>> wordsByKey = [];

    public WordClasses(Grammar grammar)
    {
        this.grammar = grammar;
        members = grammar
            .Statements.OfType<ClassStatement>()
            .SelectMany(statement => statement.Members.Select(member => (Class: statement.Name.Text, Member: member)))
            .ToLookup(listed => KeyOf(listed.Class), listed => KeyOf(listed.Member));
    }

    public IEnumerable<string> Names => members.Select(named => NameOf(named.Key));

    public static bool IsClass(string key) => key.StartsWith(ClassPrefix, StringComparison.Ordinal);

    public static string KeyOf(string className) => ClassPrefix + className;

    public static string NameOf(string classKey) => classKey.Substring(ClassPrefix.Length);

    public string KeyOf(WordTest test) => test.IsClass ? KeyOf(test.Text) : grammar.KeyOf(test.Text);

    /// <summary>The keys of the words and classes that a class lists itself.</summary>
    public IEnumerable<string> MembersOf(string key) => members[key];

    /// <summary>The keys of all the words that a test accepts.</summary>
    public HashSet<string> WordsOf(WordTest test) => WordsOf(KeyOf(test));

    /// <summary>The keys of all the words that a test for a word or class accepts.</summary>
    public HashSet<string> WordsOf(string key)
    {
        if (!wordsByKey.TryGetValue(key, out var words))
        {
            words = [.. Graph.Reach([key], MembersOf).Where(member => !IsClass(member))];
            wordsByKey.Add(key, words);
        }

        return words;
    }
}
