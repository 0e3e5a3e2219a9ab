using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Tomlyn;
using Tomlyn.Model;

namespace Leftcorner.Tests.Cases;

/// <summary>The grammars of <c>idlp.toml</c>, with their right answers, through the generator.</summary>
[Trait("Category", "Engine")]
public class CaseTests
{
    private static readonly Dictionary<string, TomlTable> Cases = (
        (TomlTableArray)
            TomlSerializer.Deserialize<TomlTable>(
                File.ReadAllText(Repository.PathOf("tests/Leftcorner.Tests/Cases/idlp.toml"))
            )!["case"]
    ).ToDictionary(given => (string)given["name"]);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_gives_its_answers(string name)
    {
        var given = Cases[name];
        (string Path, string Text)[] files = given.TryGetValue("files", out var several)
            ? [.. ((TomlTable)several).Select(file => (file.Key, (string)file.Value))]
            : [("G.idlp", (string)given["grammar"])];
        var project = new TestProject(files);
        var parser = new Lazy<Parser>(() => project.Load());
        foreach (var (key, wanted) in given.Where(part => part.Key is not ("name" or "grammar" or "files")))
        {
            switch (key)
            {
                case "diagnostic":
                    AssertDiagnostic((TomlTable)wanted, project.Findings);
                    break;
                case "order_count":
                    Assert.Equal(wanted, $"{Compile(files).Expand().Count()}");
                    break;
                default:
                    Assert.All((TomlTable)wanted, answer => AssertAnswer(key, answer.Key, answer.Value));
                    break;
            }
        }

        void AssertAnswer(string kind, string subject, object wanted)
        {
            switch (kind)
            {
                case "orders":
                    Assert.Equal(
                        Strings(wanted).Order(),
                        Compile(files)
                            .Expand()
                            .List()
                            .Where(rule => rule.Mother == subject)
                            .Select(rule => string.Join(' ', rule.Daughters))
                            .Order()
                    );
                    break;
                case "counts":
                    Assert.Equal(wanted, parser.Value.Parse(subject).Count.ToString());
                    break;
                case "trees":
                    Assert.Equal(Strings(wanted), parser.Value.Trees(subject));
                    break;
                default:
                    var (error, keys) = (parser.Value.Parse(subject).Error!, (TomlTable)wanted);
                    Assert.Equal(("errors", keys["offset"], keys["found"]), (kind, (long)error.Offset, error.Found!));
                    Assert.Equal(Strings(keys["expected"]), error.Expected);
                    break;
            }
        }
    }

    private static IEnumerable<string> Strings(object array) => ((TomlArray)array).Cast<string>();

    private static CompiledGrammar Compile((string Path, string Text)[] files) =>
        GrammarCompiler
            .Compile(new([.. files.Select(file => new SourceFile(file.Path, file.Text))], _ => null, new("", "G")))
            .Grammar!;

    private static void AssertDiagnostic(TomlTable wanted, IReadOnlyList<Finding> findings)
    {
        bool isError = wanted["severity"] is "error";
        Assert.Equal(isError, findings.Any(finding => finding.IsError));
        Assert.Contains(findings, finding =>
            finding.IsError == isError && ((TomlArray)wanted["lines"]).Contains((long)finding.Line)
        );
        Assert.All(wanted.TryGetValue("mentions", out var words) ? Strings(words) : [], word =>
            Assert.Contains(word, string.Concat(findings.Select(finding => finding.Message)))
        );
    }
}
