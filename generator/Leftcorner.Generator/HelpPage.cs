using Leftcorner.Compiler.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>
/// Where a project's diagnostics link to. The package sets the property <c>LeftcornerHelpPage</c> to its own copy of
/// diagnostics.md, and a project may set it to another path, or to a URL.
/// </summary>
internal sealed record HelpPage(string? Address)
{
    public static HelpPage Read(AnalyzerConfigOptions options)
    {
        options.TryGetValue("build_property.LeftcornerHelpPage", out string? page);
        options.TryGetValue("build_property.ProjectDir", out string? projectFolder);
        return new(string.IsNullOrWhiteSpace(page) ? null : AddressOf(page!.Trim(), projectFolder ?? ""));
    }

    public string? LinkTo(Descriptor kind) => Address is null ? null : $"{Address}#{kind.Anchor}";

    /// <summary>A relative path counts from the project. A page that is no path or URL gives no link.</summary>
    private static string? AddressOf(string page, string projectFolder)
    {
        bool isAddress =
            Uri.TryCreate(page, UriKind.Absolute, out var address)
            || Uri.TryCreate(projectFolder + page.Replace('\\', '/'), UriKind.Absolute, out address);
        return isAddress ? address.AbsoluteUri : null;
    }
}
