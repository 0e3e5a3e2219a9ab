using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Compiler;

namespace Leftcorner.Fuzz;

/// <summary>
/// Any text gives an error with a place in it, or a parser, ordered rules and a DCG. The first byte of an input picks
/// the file's extension.
/// </summary>
internal sealed partial class GrammarTarget(params string[] extensions) : Target
{
    private const string InternalFault = "LC0011";

    private static readonly (string Extension, string Text)[] Nltk =
    [
        (".cfg", "# note\n%start S\nS -> NP VP | S 'and' S\nNP -> \"it's\" | NP/x \\\n  'y'\nNP/x ->\nVP -> 'runs'\n"),
        (".pcfg", "S -> NP 'runs' [0.5] | S S [5e-1]\nNP -> 'I' [1.0] | [0]\n"),
        (
            ".fcfg",
            "% start S\nS[+fin] -> NP[agr=?a] VP[agr=?a]/NP\nVP[agr=(1)[n=sg, p=3], s->(1)]/?x -> 'runs' NP/?x\nNP/NP ->\nNP[agr=X[n='sg'], -wh, b=True] -> 'it'\n"
        ),
    ];

    /// <summary>The examples of the manual, which between them use every kind of statement.</summary>
    public override IEnumerable<byte[]> Seeds(string repository) =>
        Directory
            .EnumerateFiles(Path.Combine(repository, "docs"), "*.md")
            .Order(StringComparer.Ordinal)
            .SelectMany(page => Examples().Matches(File.ReadAllText(page)))
            .Select(example =>
                (
                    Extension: example.Groups[1].Success ? example.Groups[1].Value : ".idlp",
                    Text: example.Groups[2].Value
                )
            )
            .Append(
                (Extension: ".idlp", Text: File.ReadAllText(Path.Combine(repository, "samples", "Home", "Home.idlp")))
            )
            .Concat(Nltk)
            .Where(seed => extensions.Contains(seed.Item1))
            .Select(seed =>
                (byte[])[(byte)Array.IndexOf(extensions, seed.Item1), .. Encoding.UTF8.GetBytes(seed.Item2)]
            );

    public override void Try(byte[] input)
    {
        string path = "G" + extensions[input.FirstOrDefault() % extensions.Length],
            text = Encoding.UTF8.GetString(input.AsSpan(Math.Min(1, input.Length)));
        var result = GrammarCompiler.Compile(
            new([new(path, text)], _ => null, new("", "GParser")) { Limits = new() { Transitions = 5000 } }
        );
        foreach (var diagnostic in result.Diagnostics)
        {
            Require(diagnostic.Descriptor.Id != InternalFault, diagnostic.Message);
            Require(
                diagnostic.Location is { Start: >= 0, Length: >= 0 } place && place.End <= place.File.Text.Length,
                $"{diagnostic.Descriptor.Id} lies outside the file."
            );
            Require(
                !diagnostic.ToString().AsSpan().ContainsAny('\n', '\r'),
                $"{diagnostic.Descriptor.Id} takes several lines."
            );
        }

        Require(
            result.Grammar is null
                == result.Diagnostics.Any(diagnostic =>
                    diagnostic.Descriptor.Severity == Compiler.Diagnostics.Severity.Error
                ),
            "There must be a parser or an error, and not both."
        );
        try
        {
            _ = (result.Grammar?.Expand().List().Take(50).Count(), result.Grammar?.ToProlog().Take(200).Count());
        }
        catch (InvalidOperationException refusal)
            when (refusal.Message.StartsWith(path + "(", StringComparison.Ordinal))
        {
            // A diagnostic says why this grammar cannot be listed or exported.
        }
    }

    [GeneratedRegex(@"^```prolog[^.\n]*(\.\w+)?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Examples();
}
