using System.Reflection;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tests.Docs;

/// <summary>
/// Runs the manual's examples. A fence is marked <c>wrong</c> or <c>right</c> under a diagnostic's heading, or
/// <c>complete</c> anywhere. The fences marked <c>with</c> that follow one are further files of its project.
/// </summary>
public class ExampleTests
{
    /// <summary>
    /// No grammar text shows these: they need a large grammar, a project's metadata, or a fault in the compiler.
    /// </summary>
    private static readonly string[] WithoutExamples = ["LC0009", "LC0010", "LC0011"];

    private static readonly Dictionary<string, List<Fence>> Pages = new[]
    {
        "",
        "docs",
        "editors",
        "generator/Leftcorner.Package",
        "tests/Leftcorner.Tests/Version1",
    }
        .Select(Repository.PathOf)
        .Concat(Directory.GetDirectories(Repository.PathOf("samples")))
        .Where(Directory.Exists)
        .SelectMany(folder => Directory.GetFiles(folder, "*.md"))
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .ToDictionary(page => page, Fence.Read);

    public static TheoryData<string, int> Examples =>
        Pages
            .SelectMany(page =>
                page.Value.Where(fence => fence.Mark is "wrong" or "right" or "complete")
                    .Select(fence => (page.Key, fence.Line))
            )
            .Aggregate(new TheoryData<string, int>(), (data, example) =>
            {
                data.Add(example.Key, example.Line);
                return data;
            });

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_does_what_its_mark_says(string page, int line)
    {
        var onward = Pages[page].SkipWhile(fence => fence.Line < line).ToList();
        var parts = onward
            .Skip(1)
            .TakeWhile(fence => fence.Mark == "with")
            .Prepend(onward[0])
            .ToLookup(fence => fence.Language == "csharp");
        (string Path, string Text)[] files =
        [
            .. parts[false].Select(fence => (fence.FileName ?? "G.idlp", fence.Text)),
        ];
        var project = new TestProject(files)
        {
            CSharp = parts[true].Any() ? string.Concat(parts[true].Select(fence => fence.Text)) : null,
        };
        if (onward[0].Mark == "wrong")
        {
            Assert.Contains(project.Findings, finding =>
                onward[0].Heading.StartsWith(finding.Id, StringComparison.Ordinal)
            );
            return;
        }

        Assert.Empty(project.Findings);
        if (onward[0].Mark == "complete")
        {
            // A library has a parser too, and the example's is then that of its first file.
            var sources = files.Select(file => new SourceFile(file.Path, file.Text)).ToList();
            var libraries = GrammarLibrary.Among(sources.Skip(1)).ToList();
            var parser = project.Load(libraries.Count == 0 ? null : GrammarFiles.GrammarName(files[0].Path) + "Parser");
            var own = sources.Except(libraries.SelectMany(library => library.Files));
            var input = new GrammarInput([.. own], _ => null, new("", "G")) { Libraries = new(libraries, Advice: "") };
            Assert.All(GrammarCompiler.Compile(input).Grammar!.Tests, test => Run(test, parser));
        }
    }

    [Fact]
    public void Every_diagnostic_has_one_entry_with_a_wrong_and_a_right_example()
    {
        var descriptors = typeof(Descriptors)
            .GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(field => field.GetValue(null))
            .OfType<Descriptor>()
            .ToList();
        var headings = Pages
            .Keys.SelectMany(page => File.ReadLines(Repository.PathOf(page)))
            .Where(text => text.StartsWith("### LC", StringComparison.Ordinal))
            .Select(text => text[4..])
            .ToList();
        string[] titles = [.. descriptors.Select(descriptor => $"{descriptor.Id}: {descriptor.Title}")];
        var marks = Pages.Values.SelectMany(fences => fences).ToLookup(fence => fence.Heading, fence => fence.Mark);

        Assert.Distinct(descriptors.Select(descriptor => descriptor.Id));
        Assert.Distinct(headings);
        Assert.Equal("", string.Join("\n", titles.Except(headings).Concat(headings.Except(titles))));
        Assert.Equal(
            "",
            string.Join(
                "\n",
                titles.Where(title =>
                    !WithoutExamples.Contains(title[..6])
                    && !(marks[title].Contains("wrong") && marks[title].Contains("right"))
                )
            )
        );
    }

    private static void Run(GrammarTest test, Parser parser)
    {
        var result = parser.Parse(test.Sentence, new() { Start = test.Start });
        Assert.True(result.Success != test.MustFail, result.ToString());
        Assert.True(test.Count is null || test.Count == result.Count.ToString(), $"The count is {result.Count}.");
        Assert.True(test.Tree is null || test.Tree == result.ToString(), result.ToString());
        Assert.True(
            test.Translation is null
                || test.Translation == parser.Translate(test.Sentence, new() { Start = test.Start }).Best?.Text,
            "The translation differs."
        );
    }
}
