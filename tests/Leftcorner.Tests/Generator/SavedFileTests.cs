using System.Text;
using Leftcorner.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Leftcorner.Tests.Generator;

/// <summary>Grammar files as editors save them.</summary>
public class SavedFileTests
{
    /// <summary>
    /// A parser's messages cite columns, which count the file's own characters. So each part that is cited begins a
    /// line.
    /// </summary>
    private const string Own =
        "% crème\nstart entrée.\nentrée -->\n\"café noir\",\nthé(été),\n{été \\== \"é\"} => thé \"à\".\nthé(été) -->\n\"น้ำ\" |\n\"が\".\n";
    private const string Nltk = "# crème\n%start Entrée\nEntrée -> 'café' \\ \n Thé\nThé -> 'น้ำ' | 'が'\n";

    static SavedFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("G.idlp", Own)]
    [InlineData("G.cfg", Nltk)]
    [InlineData("G.fcfg", Nltk)]
    public void The_way_a_grammar_is_saved_does_not_change_its_parser(string path, string text)
    {
        string[] retyped =
        [
            text.ReplaceLineEndings("\r\n"),
            text.ReplaceLineEndings("\r"),
            text.TrimEnd(),
            text.Normalize(NormalizationForm.FormD),
            .. "\t\u00A0\u3000".Select(space =>
                text.Replace(' ', space).Replace($"café{space}", "café ", StringComparison.Ordinal)
            ),
        ];
        Encoding[] marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        var files = retyped
            .Select(Encoding.UTF8.GetBytes)
            .Concat(marked.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]));

        string plain = Code(Generate(path, Encoding.UTF8.GetBytes(text)));
        Assert.All(files, bytes => Assert.Equal(plain, Code(Generate(path, bytes))));

        // Comments and line directives cite the file as it is.
        static string Code(GeneratorRunResult run) =>
            string.Join(
                ' ',
                Assert.Single(run.GeneratedSources).SyntaxTree.GetRoot().DescendantTokens().Select(token => token.Text)
            );
    }

    [Theory]
    [InlineData("shift_jis", "表示")]
    [InlineData("windows-874", "แมว")]
    [InlineData("latin1", "café")]
    public void A_legacy_encoding_works_if_the_project_names_it_and_is_never_guessed(string name, string word)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes($"% {word}\ns --> \"{word}\".");

        // The compiler falls back on UTF-8 with replacements on Linux, and on the machine's code page on Windows.
        Assert.All([Encoding.UTF8, Encoding.GetEncoding(1252), encoding], fallback =>
        {
            var error = Generate("G.idlp", bytes, fallback).Diagnostics.First(diagnostic => diagnostic.Id == "LC0004");
            Assert.Equal(1, error.Location.GetLineSpan().StartLinePosition.Line);
            Assert.Contains("<CodePage>", error.ToString(), StringComparison.Ordinal);
        });
        Assert.Equal(
            Generate("G.idlp", Encoding.UTF8.GetBytes($"% {word}\ns --> \"{word}\"."))
                .GeneratedSources.Single()
                .SourceText.ToString(),
            Generate("G.idlp", bytes, encoding, $"{encoding.CodePage}").GeneratedSources.Single().SourceText.ToString()
        );
    }

    [Theory]
    [InlineData("G.idlp", "s --> “lamp”.")]
    [InlineData("G.idlp", "s --> \"lamp”.")]
    [InlineData("G.cfg", "S -> ‘lamp’")]
    [InlineData("G.cfg", "S -> 'lamp’")]
    [InlineData("G.fcfg", "S -> “lamp”")]
    public void Curly_quotes_are_named(string path, string text) =>
        Assert.Contains("straight", Assert.Single(Grammars.Check((path, text))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_garbled_feature_name_is_an_error() =>
        Assert.Equal("LC0004", Assert.Single(Grammars.Check(("G.fcfg", "S[n\uFFFDm=sg] -> 'a'"))).Id);

    [Theory]
    [InlineData(NormalizationForm.FormC)]
    [InlineData(NormalizationForm.FormD)]
    public void A_pattern_takes_accents_either_way(NormalizationForm form)
    {
        var parser = Grammars.Load("""pattern $name: "[a-zé]{4}" like "café". s --> $name.""".Normalize(form));
        Assert.Equal(
            [true, true, false],
            new[] { "caf\u00E9", "cafe\u0301", "cafe\u0300" }.Select(text => parser.Recognize(text))
        );
    }

    private static GeneratorRunResult Generate(
        string path,
        byte[] bytes,
        Encoding? fallback = null,
        string codePage = ""
    ) =>
        CSharpGeneratorDriver
            .Create(
                [new ParserGenerator().AsSourceGenerator()],
                [new SavedFile(path, SourceText.From(bytes, bytes.Length, fallback))],
                optionsProvider: new BuildSettings("", [], codePage)
            )
            .RunGenerators(CSharpCompilation.Create("Empty"))
            .GetRunResult()
            .Results.Single();

    private sealed class SavedFile(string path, SourceText text) : AdditionalText
    {
        public override string Path => BuildSettings.ProjectFolder + path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
