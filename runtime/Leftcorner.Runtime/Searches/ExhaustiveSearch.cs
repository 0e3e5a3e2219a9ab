using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches;

/// <summary>Finds every analysis: it recognises the sentence, and then copies out the forest under the root.</summary>
internal static class ExhaustiveSearch
{
    public static Outcome Run(Request request, Workspace workspace)
    {
        workspace.Scan(request, ScanPurpose.Sentence);
        bool isSentence = workspace.Parse(request.Code, request.Start, forForest: true);
        return new(isSentence ? new(request, workspace.ReadForest()) : null, workspace.Statistics());
    }

    /// <summary>The same from the chart, which numbers the solutions of conditions. Null if there is none.</summary>
    public static PackedForest? FindForest(Request request, Workspace workspace)
    {
        workspace.Scan(request, ScanPurpose.Sentence);
        return workspace.Recognize(request.Code, request.Start, forForest: true) ? workspace.ReadForest() : null;
    }
}
