namespace Leftcorner.Results;

/// <summary>
/// Reads what robust parsing has made of a tree. Only that search makes one, so no other program holds its code.
/// </summary>
internal interface IRepairReader
{
    /// <summary>A tree's text with its slips corrected, its missing words put in and its extra ones left out.</summary>
    string CorrectedTextOf(ParseTree tree);

    /// <summary>Whether a sentence's value comes only from what was said.</summary>
    bool LeavesValue(ParseTree sentence);
}
