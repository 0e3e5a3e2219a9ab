using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Frames;

/// <summary>What a grammar's rules offer its frames: symbols, labels, classes, words and functions.</summary>
internal sealed class FrameVocabulary
{
    private readonly TextPieces pieces = new();

    /// <summary>The parts of the words and lemmas of the rules, or null if open words can bring any other.</summary>
    private readonly HashSet<string>? wordParts;

    public FrameVocabulary(IReadOnlyList<Statement> statements)
    {
        var rules = statements.OfType<Rule>().ToList();
        var daughters = rules.SelectMany(rule => rule.Daughters).ToList();
        var used = rules.SelectMany(rule => rule.Uses).Where(use => use.Kind != SymbolKind.Word);
        var declared = statements.OfType<OpenWordStatement>();
        Symbols = [.. used.Select(use => use.Name), .. declared.Select(open => open.Name)];
        Labels = [.. daughters.Select(daughter => daughter.Label).OfType<string>()];
        Classes = [.. statements.OfType<ClassStatement>().Select(statement => statement.Name.Text)];

        bool takesAnyWord = daughters.Exists(daughter =>
            daughter.Symbol is { Kind: SymbolKind.OpenWord, Name: not "$number" }
        );
        if (!takesAnyWord)
        {
            wordParts = [.. daughters.Where(daughter => daughter.IsQuoted).SelectMany(word => PartsOf(word.Lemma))];
        }

        var functions = new FunctionNames(statements);
        foreach (string name in Symbols.Concat(Labels))
        {
            Functions |= functions[name];
        }

        if (daughters.Exists(daughter => daughter.IsFunction))
        {
            Functions |= Functions.Marker;
        }
    }

    /// <summary>The names of the categories and open words.</summary>
    public HashSet<string> Symbols { get; }

    public HashSet<string> Labels { get; }

    public HashSet<string> Classes { get; }

    /// <summary>The functions that some daughter has.</summary>
    public Functions Functions { get; }

    /// <summary>Spelling is compared loosely here, so that a warning is never wrong.</summary>
    public bool HasWord(string text) => wordParts is null || PartsOf(text).TrueForAll(wordParts.Contains);

    /// <summary>Whether a test asks for one word, and no rule has it.</summary>
    public bool LacksWordOf(HeadTest test) => test.Word is { IsClass: false } word && !HasWord(word.Text);

    private List<string> PartsOf(string text)
    {
        pieces.Split(text.Replace('İ', 'i').Replace('ı', 'i'), CaseRule.Ignore);
        return [.. Enumerable.Range(0, pieces.Count).Select(i => pieces.Key(i, i + 1))];
    }
}
