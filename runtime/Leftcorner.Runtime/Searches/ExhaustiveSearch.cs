using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches;

/// <summary>Finds every analysis: it recognises the sentence, and then copies out the forest under the root.</summary>
internal static class ExhaustiveSearch
{
    public static Outcome Run(Request request, Workspace workspace)
    {
        var forest = FindForest(request, workspace);
        return new(forest is null ? null : new(request, forest), workspace.Statistics());
    }

    /// <summary>Null if the input is no sentence.</summary>
    public static PackedForest? FindForest(Request request, Workspace workspace)
    {
        workspace.Scan(request, ScanPurpose.Sentence);
        return workspace.Recognize(request.Code, request.Start, forForest: true) ? workspace.ReadForest() : null;
    }
}
