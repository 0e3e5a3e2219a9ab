namespace Leftcorner.Tool.Tests;

public class LibraryTests
{
    private const string Library = """library Acme.Words. export word. word --> inner. inner --> "a".""";
    private const string Tree = "(s (word (Acme.Words.inner a)))\n";

    private readonly string grammar = Scratch.Save("G.idlp", "include Acme.Words. s --> word.");

    [Fact]
    public void A_library_is_found_beside_the_grammar_and_the_cache_follows_it()
    {
        string library = Scratch.Beside(grammar, "Words.idlp", Library);
        Assert.Equal(Tree, Run("a", "parse", grammar).Expect(0).Output);

        Scratch.Beside(grammar, "Words.more.idlp", """inner --> "b".""");
        Run("b", "parse", grammar).Expect(0);

        File.WriteAllText(library, Library.Replace("\"a\"", "\"c\""));
        Run("a", "parse", grammar).Expect(1);

        File.Delete(library);
        Assert.Contains("error LC0005", Run("b", "parse", grammar).Expect(1).Error);
    }

    [Fact]
    public void A_library_may_be_named_as_a_file_a_folder_or_among_the_grammars_files()
    {
        string library = Scratch.Save("Words.idlp", Library);
        Scratch.Beside(grammar, "Words.idlp", Library.Replace("\"a\"", "\"beside\""));

        Run("beside", "parse", grammar).Expect(0);
        Assert.Equal(Tree, Run("a", "parse", grammar, "--library", library).Output);
        Assert.Equal(Tree, Run("a", "parse", grammar, "--library", Path.GetDirectoryName(library)!).Output);
        Assert.Equal(Tree, Run("a", "parse", library, grammar).Output);
    }

    [Fact]
    public void A_projects_last_build_says_where_its_libraries_are()
    {
        string project = Scratch.Beside(grammar, "App.csproj", "<Project />");
        Assert.Contains("None is known. In a project, reference", Run("a", "parse", grammar).Expect(1).Error);

        var folder = Directory.CreateDirectory(
            Path.Combine(Path.GetDirectoryName(project)!, "obj", "Debug", "net10.0")
        );
        string[] listed = ["/gone/Old.idlp", "", Scratch.Save("Words.idlp", Library)];
        File.WriteAllLines(Path.Combine(folder.FullName, "Leftcorner.libraries.txt"), listed);
        Assert.Equal(Tree, Run("a", "parse", grammar).Expect(0).Output);
    }

    [Fact]
    public void What_cannot_hold_a_library_is_refused()
    {
        Assert.Contains(
            "there is no 'Acme.Words'",
            Run("a", "parse", grammar, "--library", "Acme.Words").Expect(2).Error
        );

        Scratch.Beside(grammar, "Words.idlp", Library);
        string assembly = Scratch.Save("Words.dll", "not an assembly");
        Assert.Contains("Words.dll", Run("a", "parse", grammar, "--library", assembly).Expect(1).Error);
    }

    [Fact]
    public void A_librarys_tests_run_for_itself_alone_and_its_CSharp_may_be_named()
    {
        string library = Scratch.Beside(
            grammar,
            "Words.idlp",
            """
            library Acme.Words. export word. type word: Word.
            word --> $word(W) => { new Word(W.As<string>()) }.
            test "a" => { new Word("a") }.  test "b" => { new("c") }.
            """
        );
        string code = Scratch.Beside(grammar, "Word.cs", "namespace Acme.Words; public record Word(string Text);");

        Assert.EndsWith(
            "has the object Word { Text = \"b\" }, not Word { Text = \"c\" }.\n1 passed, 1 failed\n",
            Run("", "test", library, code).Expect(1).Output
        );
        Assert.StartsWith("The grammar has no tests.", Run("", "test", grammar, code).Expect(0).Output);
    }
}
