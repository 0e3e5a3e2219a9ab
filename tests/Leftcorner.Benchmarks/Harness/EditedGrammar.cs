using Leftcorner.Generator;
using Leftcorner.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>
/// A hundred ID rules with values, options and LP statements, and a hundred lexical rules, in an editor.
/// </summary>
internal sealed class EditedGrammar
{
    private const int Pairs = 100;

    private readonly string rules = string.Concat(Enumerable.Range(0, Pairs).Select(PairOfRules));
    private readonly CSharpCompilation compilation = CSharpCompilation.Create("Empty");
    private GeneratorDriver driver;
    private AdditionalText file;
    private int edits;

    public EditedGrammar()
    {
        file = CurrentFile();
        driver = CSharpGeneratorDriver.Create([new ParserGenerator().AsSourceGenerator()], [file]);
    }

    public bool HasGeneratedLastEdit =>
        driver.GetRunResult().GeneratedTrees is [var tree]
        && tree.ToString().Contains($"edit{edits}", StringComparison.Ordinal);

    /// <summary>Changes one word, and runs the generator.</summary>
    public void Edit()
    {
        edits++;
        var edited = CurrentFile();
        driver = driver.ReplaceAdditionalText(file, edited).RunGenerators(compilation);
        file = edited;
    }

    private static string PairOfRules(int i)
    {
        int next = (i + 1) % Pairs;
        string number = i % 2 == 0 ? "sg" : "pl";
        return $"""
            p{i}(N) --> w{i}(N), (w{next}), (p{next}), ("x{i}"). w{i} << p{next}.
            w{i}({number}) --> "a{i}".

            """;
    }

    private GrammarFile CurrentFile() => new("/Edited.idlp", $"{rules}w0(sg) --> \"edit{edits}\".");
}
