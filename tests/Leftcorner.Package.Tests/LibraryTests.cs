namespace Leftcorner.Package.Tests;

[Collection(nameof(Feed))]
public class LibraryTests(Feed feed)
{
    private const string Portable = "<TargetFramework>netstandard2.0</TargetFramework>";
    private const string Offered = """<AdditionalFiles Update="**/*.idlp" GrammarLibrary="true" />""";

    /// <summary>
    /// The program references a project, which references a project with one library and a package with another. That
    /// package depends on a third, whose grammar has a folder, a goal and types of its own.
    /// </summary>
    [Fact]
    public void Libraries_reach_a_program_and_the_tool_through_packages_and_projects()
    {
        PackDigits();
        PackUnits();
        var colours = feed.NewFolder("Colours")
            .WriteProject(Offered, Portable)
            .Write("Colours.idlp", """library Colours. export colour. type colour: string. colour --> "red".""");
        feed.NewFolder("Middle")
            .WriteProject(
                """<PackageReference Include="Acme.Units" Version="1.0.0" /><ProjectReference Include="../Colours/Colours.csproj" />""",
                Portable
            );
        var app = feed.NewFolder("Shop")
            .WriteProject("""<ProjectReference Include="../Middle/Middle.csproj" />""")
            .Write(
                "Grammars/Order.idlp",
                """
                include Acme.Units.  include Colours.
                type order: string.
                +order --> length, "of", colour, digit => { $"{length.Metres} {colour}" }.
                digit --> "rope".
                test "two km of red rope" => { "2000 red" }.
                """
            )
            .Write("Program.cs", "Console.WriteLine(new Shop.Grammars.OrderParser().Parse(args[0]).Value);");

        Assert.Equal("2000 red\n", app.Dotnet("run", "--", "two km of red rope").Succeed());
        Assert.Equal("1 passed, 0 failed\n", app.Dotnet(Tool, "test", "Grammars/Order.idlp").Succeed());

        colours.Write("Colours.idlp", """library Colours. export colour. type colour: string. colour --> "blue".""");
        Assert.Contains("Unknown word \"red\"", app.Dotnet(Tool, "test", "Grammars/Order.idlp").Output);
        Assert.Equal("1000 blue\n", app.Dotnet("run", "--no-restore", "--", "one km of blue rope").Succeed());
    }

    private static string Tool =>
        Repository.PathOf(
            $"generator/Leftcorner.Tool/bin/{Repository.Setting("Configuration")}/net10.0/leftcorner.dll"
        );

    private void PackDigits() =>
        feed.NewFolder("Acme.Digits")
            .WriteProject(Offered, "<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>")
            .Write(
                "Digits.idlp",
                """
                library Acme.Digits.  export digit.
                include "Parts/Words.idlp".
                using static Acme.Digits.Rules.
                type digit: int.
                digit --> word(N), {IsDigit(N)} => { N.As<int>() }.
                """
            )
            .Write("Parts/Words.idlp", """word(1) --> "one". word(2) --> "two". word(10) --> "ten".""")
            .Write(
                "Rules.cs",
                "namespace Acme.Digits { public static class Rules { public static bool IsDigit(Leftcorner.Term n) => n.As<int>() < 10; } }"
            )
            .Dotnet("pack", "--output", feed.Source)
            .Succeed();

    private void PackUnits() =>
        feed.NewFolder("Acme.Units")
            .WriteProject(Offered + """<PackageReference Include="Acme.Digits" Version="1.0.0" />""", Portable)
            .Write(
                "Units.idlp",
                """
                library Acme.Units.  export length.
                include Acme.Digits.
                type length: Length.
                +length --> digit, "km" => { new Length { Metres = 1000 * digit } }.
                """
            )
            .Write("Length.cs", "namespace Acme.Units { public class Length { public int Metres { get; set; } } }")
            .Dotnet("pack", "--output", feed.Source)
            .Succeed();
}
