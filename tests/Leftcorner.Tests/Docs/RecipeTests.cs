namespace Leftcorner.Tests.Docs;

/// <summary>Runs each program of docs/recipes.md, and compares what it prints with the page.</summary>
public class RecipeTests
{
    /// <summary>It hides the real console, which tests that run at the same time would share.</summary>
    private const string Console = """
        static class Console
        {
            public static readonly System.IO.StringWriter Printed = new() { NewLine = "\n" };
            public static void WriteLine(object? line) => Printed.WriteLine(line);
        }

        static class Probe
        {
            static object Run() => Console.Printed.ToString();
        }
        """;

    private static readonly ILookup<string, Fence> Recipes = Fence
        .Read("docs/recipes.md")
        .ToLookup(fence => fence.Heading);

    public static TheoryData<string> Headings => [.. Recipes.Select(recipe => recipe.Key)];

    [Theory]
    [MemberData(nameof(Headings))]
    public void A_recipe_prints_what_the_page_says(string heading)
    {
        string TextOf(string language) => Recipes[heading].Single(fence => fence.Language == language).Text;
        var project = new TestProject(TextOf("prolog")) { CSharp = TextOf("csharp") + Console, IsProgram = true };
        Assert.Empty(project.Findings);
        project.Assembly.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        Assert.Equal(TextOf("text"), project.Probe());
    }
}
