using Leftcorner.Compiler.Syntax;
using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>A file's extension picks its reader, and what is special about a format stays with its own rules.</summary>
public class FormatTests
{
    [Theory]
    [InlineData("G.idlp", """s --> "a", "b".""", 2)]
    [InlineData("G.ID", """s --> "a", "b".""", 2)]
    [InlineData("G.tg", """s --> "a", "b".""", 1)]
    [InlineData("G.cfg", "S -> 'a' 'b'", 1)]
    [InlineData("G.pcfg", "S -> 'a' 'b' [1.0]", 1)]
    [InlineData("G.fcfg", "S[+fin] -> 'a' 'b'", 1)]
    [InlineData("G.Leftcorner.Generator.additionalfile", """s --> "a", "b".""", 2)]
    [InlineData("G.cfg.Leftcorner.Generator.additionalfile", "S -> 'a' 'b'", 1)]
    public void The_extension_picks_the_reader(string path, string text, int orders)
    {
        Assert.True(GrammarFiles.IsGrammar(path));
        Assert.Equal(orders, Compile((path, text)).Grammar!.Expand().Count());
    }

    [Fact]
    public void An_included_file_of_no_known_format_is_read_as_idlp()
    {
        Assert.False(GrammarFiles.IsGrammar("words.txt"));
        Assert.Equal(
            "",
            Compile(("G.idlp", """include "words.txt". s --> n."""), ("words.txt", """n --> "a".""")).Ids()
        );
    }

    [Fact]
    public void In_a_grammar_of_two_formats_each_rule_keeps_the_conventions_of_its_own()
    {
        var result = Compile(
            ("G.idlp", """include "N.fcfg". s --> N[num=Once], missing."""),
            ("N.fcfg", "N[num=?once] -> 'a' | Missing")
        );

        var found = result.Diagnostics.Select(fault => $"{fault.Location.FileName} {fault.Descriptor.Id}");
        Assert.Equal(["G.idlp LC0107", "G.idlp LC0101", "N.fcfg LC0102"], found);
    }

    [Fact]
    public void A_written_setting_overrides_the_one_that_a_format_implies()
    {
        (string, string) words = ("G.cfg", "S -> 'Go'");
        Assert.False(Grammars.Load(words).Recognize("go"));
        Assert.True(Grammars.Load(words, ("G.idlp", "case insensitive.")).Recognize("go"));
    }

    [Fact]
    public void A_feature_that_a_format_implies_needs_no_declaration()
    {
        var result = Compile(
            ("G.idlp", """include "N.fcfg". feature num."""),
            ("N.fcfg", "S -> N/N\nN[nom=a]/N -> 'a'")
        );
        Assert.Contains("'nom'", Assert.Single(result.Diagnostics).Message);
    }

    [Fact]
    public void No_stage_after_the_readers_knows_a_format()
    {
        string compiler = Repository.PathOf("generator/Leftcorner.Compiler");
        string[] stages = ["Model", "Expansion", "Analysis", "Tables", "Emit"];
        string[] readerNames = ["Nltk", "Syntax.Native", nameof(GrammarFiles), "GrammarFormats"];
        var files = stages.SelectMany(stage =>
            Directory.GetFiles(Path.Combine(compiler, stage), "*.cs", SearchOption.AllDirectories)
        );
        Assert.All(files, file => Assert.DoesNotContain(readerNames, File.ReadAllText(file).Contains));
    }
}
