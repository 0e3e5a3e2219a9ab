namespace Leftcorner.Samples.English;

/// <summary>Picks the readings that are worth showing.</summary>
internal static class Readings
{
    private const int MostShown = 8,
        MostExamined = 400;

    /// <summary>
    /// How much dearer than the best a reading may be: if it only attaches phrases elsewhere or gives them other roles,
    /// and if it reads the words otherwise.
    /// </summary>
    private const double AttachmentMargin = 6,
        Margin = 1;

    /// <summary>
    /// The readings with distinct roles, best first, that break the frames no more than the best does.
    /// </summary>
    public static List<FrameReading> Of(ParseResult result)
    {
        List<FrameReading> shown = [];
        HashSet<string> seen = [];
        try
        {
            foreach (
                var reading in result
                    .Readings.Take(MostExamined)
                    .TakeWhile(reading => shown.Count == 0 || reading.Cost <= shown[0].Cost + AttachmentMargin)
            )
            {
                if ((shown.Count == 0 || IsRival(reading, shown[0])) && seen.Add(reading.ToString()))
                {
                    shown.Add(reading);
                }

                // Going on would mean searching again among analyses that break rules.
                if (shown.Count == MostShown || result.Violations.Count > 0)
                {
                    break;
                }
            }
        }
        catch (ParseLimitException) when (shown.Count > 0)
        {
            // The search for further readings went past a limit. Those found so far stand.
        }

        return [.. shown.Where(reading => reading.Frames.Count > 0)];
    }

    private static bool IsRival(FrameReading reading, FrameReading best) =>
        reading.Misfits <= best.Misfits
        && (reading.Cost <= best.Cost + Margin || Structure(reading.Tree).SequenceEqual(Structure(best.Tree)));

    /// <summary>
    /// Each word's head and relation, but for the phrases and clauses that can modify either a verb or a noun.
    /// </summary>
    private static IEnumerable<(int Head, string Relation)> Structure(ParseTree tree) =>
        tree.ToDependencies()
            .Select(word =>
                word.Relation is "obl" or "nmod" or "acl" or "advcl" ? (0, "") : (word.Head, word.Relation)
            );
}
