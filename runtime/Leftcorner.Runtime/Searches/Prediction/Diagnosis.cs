using Leftcorner.Results;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Explains a rejected text by its longest viable prefix: the longest beginning that some sentence shares, and what
/// could have followed it.
/// </summary>
internal sealed class Diagnosis
{
    private readonly Request request;
    private readonly Workspace workspace;
    private readonly ErrorSites sites;

    // The latest place that is known to follow a viable prefix, and what can stand there, once that is known.
    private ErrorSite site;
    private Expectation? expectation;

    private Diagnosis(Request request, Workspace workspace)
    {
        this.request = request;
        this.workspace = workspace;
        sites = new(request, workspace);
        site = sites.Reached[0];
    }

    public static ParseError Explain(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        try
        {
            return new Diagnosis(request, workspace).Run();
        }
        catch (ParseLimitException limit)
        {
            return new(limit);
        }
    }

    private ParseError Run()
    {
        FindLastViableSite();
        GoOnIntoPhrase();
        var expected = expectation ?? ExpectationAt(site) ?? new([], mayEnd: false);
        if (site.Word is null)
        {
            return ErrorWording.Unfinished(site.Offset, expected.Words);
        }

        int[] symbols = sites.SymbolsAt(site);
        bool isKnown = symbols.Length > 0;
        return ErrorWording.WrongWord(
            isKnown ? ParseErrorKind.UnexpectedWord : ParseErrorKind.UnknownWord,
            site,
            expected,
            OpenWordWithWrongValue(symbols, expected),
            Suggest(site.Word, isKnown, expected),
            request.Grammar.Settings.Case
        );
    }

    /// <summary>
    /// A binary search. The chart reads on past a clash of values until the phrase that has it ends, so the last place
    /// may be too far. It is usually right, so it is tried first.
    /// </summary>
    private void FindLastViableSite()
    {
        int good = 0;
        int bad = sites.Reached.Count;
        for (int tried = bad - 1; tried > good; tried = (good + bad) / 2)
        {
            var found = ExpectationAt(sites.Reached[tried]);
            bool isRuledOut = found is { MayEnd: false, Words: [] };
            if (isRuledOut)
            {
                bad = tried;
            }
            else
            {
                good = tried;
                expectation = found;
            }
        }

        site = sites.Reached[good];
    }

    /// <summary>The next words may be the beginning of a listed phrase, which the chart never sees.</summary>
    private void GoOnIntoPhrase()
    {
        int reached = site.Offset;
        foreach (var later in sites.InPhrases)
        {
            if (later.Offset <= reached)
            {
                continue;
            }

            if (ExpectationAt(later) is not { Words.Length: > 0 } found)
            {
                return;
            }

            site = later;
            expectation = found;
        }
    }

    /// <summary>Null if trying every next word passes a limit that the text itself did not.</summary>
    private Expectation? ExpectationAt(ErrorSite place)
    {
        try
        {
            var prefix = request.For(request.Input.Before(place.Offset));
            var end = place.IsAtSeam ? PrefixEnd.AtSeam : PrefixEnd.AfterWord;
            var completer = new Completer(prefix, workspace, end);
            return new(completer.NextWords(), completer.IsComplete);
        }
        catch (ParseLimitException)
        {
            return null;
        }
    }

    /// <summary>If the word is an open word that is expected there, only its value can be at fault.</summary>
    private string? OpenWordWithWrongValue(int[] symbols, Expectation expected)
    {
        var vocabulary = new Vocabulary(request.Code, workspace.Budget);
        foreach (int symbol in symbols)
        {
            string name = vocabulary.Spelling(symbol);
            if (symbol >= request.Grammar.FirstOpenWord && Array.Exists(expected.Words, word => word == name))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The nearest expected word. For an unknown word, any known one will do.</summary>
    private string? Suggest(string found, bool isKnown, Expectation expected)
    {
        List<ListedWord> expectedWords = [];
        foreach (string spelling in expected.Words)
        {
            if (!Vocabulary.IsInBrackets(spelling))
            {
                expectedWords.Add(new(Shared.TableFormat.None, spelling));
            }
        }

        var near = new Slips(found, request.Grammar.Settings.Case).Nearest(expectedWords);
        if (near.Length == 0 && !isKnown)
        {
            near = NearKnownWords(found);
        }

        return near.Length == 0 ? null : near[0].Word.Spelling;
    }

    /// <summary>The place of an error is worth giving even if no budget is left to suggest a word.</summary>
    private NearWord[] NearKnownWords(string found)
    {
        try
        {
            return new Vocabulary(request.Code, workspace.Budget).Near(found);
        }
        catch (ParseLimitException)
        {
            return [];
        }
    }
}
