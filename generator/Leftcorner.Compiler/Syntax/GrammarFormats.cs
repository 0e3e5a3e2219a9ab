using Leftcorner.Compiler.Syntax.Native;
using Leftcorner.Compiler.Syntax.Nltk;

namespace Leftcorner.Compiler.Syntax;

/// <summary>The one list of formats. To add one, write an <see cref="IGrammarReader"/> and give it a line.</summary>
internal static class GrammarFormats
{
    /// <summary>Unity hands an analyzer the files named <c>Anything.AnalyzerName.additionalfile</c>.</summary>
    private const string UnitySuffix = ".Leftcorner.Generator.additionalfile";

    private static readonly IGrammarReader Default = new GrammarReader(allRulesAreOrdered: false);

    private static readonly Dictionary<string, IGrammarReader> ByExtension = new()
    {
        [".idlp"] = Default,
        [".id"] = Default,
        [".lp"] = Default,
        [".tg"] = new GrammarReader(allRulesAreOrdered: true),
        [".cfg"] = new NltkReader(NltkFormat.Plain),
        [".pcfg"] = new NltkReader(NltkFormat.Probabilistic),
        [".fcfg"] = new NltkReader(NltkFormat.Features),
    };

    public static IEnumerable<string> Extensions => ByExtension.Keys;

    public static bool IsKnown(string path) => IsForUnity(path) || ByExtension.ContainsKey(ExtensionOf(path));

    /// <summary>A file with any other extension, which can still be included, is read as <c>.idlp</c>.</summary>
    public static IGrammarReader ReaderOf(string path) =>
        ByExtension.TryGetValue(ExtensionOf(path), out var reader) ? reader : Default;

    private static bool IsForUnity(string path) => path.EndsWith(UnitySuffix, StringComparison.OrdinalIgnoreCase);

    private static string ExtensionOf(string path)
    {
        string name = IsForUnity(path) ? path.Substring(0, path.Length - UnitySuffix.Length) : path;
        int dot = name.LastIndexOf('.');
        return dot < 0 ? "" : name.Substring(dot).ToLowerInvariant();
    }
}
