using Leftcorner.Chart;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Makes one place of all those inside a placeholder's phrase. If "a hundred and ten" is too much, the fault is that
/// number's, and not that of "ten".
/// </summary>
/// <param name="request">The text.</param>
/// <param name="pieces">Its pieces.</param>
/// <param name="sites">The places where it may have gone wrong, in order.</param>
internal sealed class PlaceholderSites(Request request, TextPieces pieces, List<ErrorSite> sites)
{
    /// <summary>The places that are left, given the text's chart. The last one always is.</summary>
    public List<ErrorSite> Merge(EdgeChart chart)
    {
        int[] longest = LongestPhrases(chart);
        List<ErrorSite> merged = [];
        int covered = 0;
        for (int i = 0; i < sites.Count - 1; i++)
        {
            var site = sites[i];
            if (site.Offset < covered)
            {
                continue;
            }

            if (longest[i] != TableFormat.None)
            {
                var phrase = chart[longest[i]];
                covered = pieces[phrase.End - 1].End;
                site = new(site.Offset, request.Input.Text.Substring(site.Offset, covered - site.Offset))
                {
                    Placeholder = PlaceholderGoals.SymbolOf(request.Grammar, phrase.Category),
                    IsAtSeam = site.IsAtSeam,
                };
            }

            merged.Add(site);
        }

        merged.Add(sites[^1]);
        return merged;
    }

    /// <summary>For each place, the entry of the longest placeholder that begins there, or none.</summary>
    private int[] LongestPhrases(EdgeChart chart)
    {
        int[] longest = new int[sites.Count];
        longest.AsSpan().Fill(TableFormat.None);
        for (int entry = 0; entry < chart.Count; entry++)
        {
            var phrase = chart[entry];
            if (!phrase.IsConstituent || phrase.Start == phrase.End || !IsPlaceholder(phrase.Category))
            {
                continue;
            }

            int site = FirstSiteFrom(pieces[phrase.Start].Start);
            bool isLongest = longest[site] == TableFormat.None || chart[longest[site]].End <= phrase.End;
            if (isLongest && sites[site].Offset < pieces[phrase.End - 1].End)
            {
                longest[site] = entry;
            }
        }

        return longest;
    }

    private bool IsPlaceholder(int category) =>
        category != request.Start && request.Grammar.Has(category, CategoryTraits.Placeholder);

    /// <summary>A binary search for the first place at or after an offset, or else the last place.</summary>
    private int FirstSiteFrom(int offset)
    {
        int low = 0;
        int high = sites.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sites[middle].Offset < offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
