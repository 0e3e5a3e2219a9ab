using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches;

/// <summary>
/// Tries the looser levels of <see cref="Matching"/> on input that is no sentence as it is written. A level is parsed
/// only if its scan finds something that the one before did not.
/// </summary>
internal static class Loosening
{
    public static bool IsAllowed(GrammarTables grammar, bool pretokenized) =>
        !pretokenized && grammar.Has(GrammarTraits.MatchesLoosely);

    /// <summary>Says whether some level has a sentence, and leaves its analyses in the workspace.</summary>
    /// <param name="workspace">Where to parse.</param>
    /// <param name="code">The parser.</param>
    /// <param name="input">The input.</param>
    /// <param name="start">The category that it must be.</param>
    /// <param name="forForest">Whether the analyses will be read.</param>
    /// <param name="level">That level, or else the one at which to explain or repair the input.</param>
    public static bool Recognize(
        Workspace workspace,
        IRuleCode code,
        in Input input,
        int start,
        bool forForest,
        out Matching level
    )
    {
        var scanner = workspace.Scanner;
        var reading = new Reading(Matching.Loose, ScanPurpose.Sentence, start);
        scanner.Scan(code.Tables, code, input, reading, workspace.Budget);
        level = scanner.IsLoosened ? Matching.Loose : Matching.Exact;
        if (scanner.IsLoosened && workspace.Parse(code, start, forForest))
        {
            return true;
        }

        if (!scanner.HoldsBack)
        {
            return false;
        }

        reading = new(Matching.LastResort, ScanPurpose.Sentence, start);
        scanner.Scan(code.Tables, code, input, reading, workspace.Budget);
        if (!workspace.Parse(code, start, forForest))
        {
            return false;
        }

        level = Matching.LastResort;
        return true;
    }

    /// <summary>Says whether an input is a sentence at any level, and leaves its analyses in the workspace.</summary>
    public static bool IsSentence(
        Workspace workspace,
        IRuleCode code,
        in Input input,
        int start,
        bool pretokenized,
        bool forForest = false
    ) =>
        IsSentence(
            workspace,
            code,
            input,
            new(Matching.Exact, ScanPurpose.Sentence, start, pretokenized),
            forForest,
            out _
        );

    /// <summary>The same, from an exact reading on. It gives the level too.</summary>
    public static bool IsSentence(
        Workspace workspace,
        IRuleCode code,
        in Input input,
        Reading exact,
        bool forForest,
        out Matching level
    )
    {
        level = Matching.Exact;
        workspace.Scanner.Scan(code.Tables, code, input, exact, workspace.Budget);
        if (workspace.Parse(code, exact.Start, forForest))
        {
            return true;
        }

        return IsAllowed(code.Tables, exact.IsPretokenized)
            && MayFindMore(workspace, code, input)
            && Recognize(workspace, code, input, exact.Start, forForest, out level);
    }

    /// <summary>Whether a looser scan could differ from the exact one that has just been made.</summary>
    public static bool MayFindMore(Workspace workspace, IRuleCode code, in Input input) =>
        input.Words is not null
        || workspace.Scanner.HasIgnoredWords
        || !PlainText.HasOneReading(input.Text, code.Tables, code);
}
