using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Tests.Diagnostics;

public class HelpLinkTests
{
    [Theory]
    [InlineData("/packages/left corner/build/../docs/d.md", "file:///packages/left%20corner/docs/d.md")]
    [InlineData("docs/d.md", "file:///project/docs/d.md")]
    [InlineData(" https://wiki.example/d ", "https://wiki.example/d")]
    public void A_diagnostic_links_to_its_entry_on_the_page_that_the_project_names(string page, string address) =>
        Assert.Equal($"{address}#lc0101-undefined-category", LinkWith(page));

    [Fact]
    public void Without_a_page_there_is_no_link() => Assert.Equal("", LinkWith(""));

    [Fact]
    public void Every_link_leads_to_a_heading_of_the_one_page()
    {
        var headings = File.ReadLines(Repository.PathOf("docs/diagnostics.md"))
            .Where(line => line.StartsWith("### ", StringComparison.Ordinal))
            .Select(line => Regex.Replace(line[4..].ToLower(CultureInfo.InvariantCulture), @"[^\w -]", ""));
        var descriptors = typeof(Descriptors)
            .GetFields(BindingFlags.Static | BindingFlags.Public)
            .Select(field => (Descriptor)field.GetValue(null)!);

        Assert.Equal(
            descriptors.Select(descriptor => descriptor.Anchor).Order(StringComparer.Ordinal),
            headings.Select(heading => heading.Replace(' ', '-'))
        );
    }

    private static string LinkWith(string page)
    {
        var project = new TestProject("s --> missing.");
        var settings = new BuildSettings("", [], helpPage: page);
        var driver = CSharpGeneratorDriver.Create(
            [new ParserGenerator().AsSourceGenerator()],
            project.Files,
            null,
            settings
        );
        return Assert.Single(driver.RunGenerators(project.UserCode).GetRunResult().Diagnostics).Descriptor.HelpLinkUri;
    }
}
