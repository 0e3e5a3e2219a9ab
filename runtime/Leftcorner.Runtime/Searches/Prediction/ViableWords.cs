using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>Where in its last word a prefix may end. It may always end inside a phrase.</summary>
internal enum PrefixEnd
{
    Anywhere,
    AfterWord,

    /// <summary>At a <c>&amp;</c>, with no space to come. Only a text of a grammar that joins words can.</summary>
    AtSeam,
}

/// <summary>
/// Finds how a prefix can go on at one level of matching. It proposes the classes of words that its chart can read
/// next and the listed phrases that it has begun, and keeps those that <see cref="Continuations"/> finds in a sentence.
/// </summary>
internal sealed class ViableWords
{
    /// <summary>A longer word list is offered by its name, and by the entries that the prefix has begun.</summary>
    private const int LongestOffered = 1_000;

    private readonly Workspace workspace;
    private readonly PrefixChart chart;
    private readonly Vocabulary vocabulary;

    // The viable words that are offered whole, apart from those of the grammar, which are a set.
    private readonly List<ListedWord> others = [];
    private readonly ulong[] ofGrammar;

    public ViableWords(Request request, Workspace workspace, PrefixCharts charts, PrefixEnd end)
    {
        Request = request;
        this.workspace = workspace;
        vocabulary = new(request.Code, workspace.Budget);
        ofGrammar = vocabulary.Words.NewSet();
        chart = charts.ForPrefix(request.Matching);

        var lattice = workspace.Lattice;
        workspace.Scan(request, ScanPurpose.Prefix);
        HoldsBack = workspace.Scanner.HoldsBack;
        if (end == PrefixEnd.AtSeam)
        {
            lattice.Cuts[lattice.Length] = Cut.Seam;
        }

        bool endsInPhrase = workspace.Scanner.PhraseReach == lattice.Length;
        bool mayHaveBegun = request.Input.Words is null && (end == PrefixEnd.Anywhere || endsInPhrase);
        var begunWords = mayHaveBegun ? new BegunWords(request, workspace.Scanner) : null;
        var begun = begunWords?.Find(vocabulary, workspace.Budget) ?? [];
        chart.Fill(request, workspace, begun);
        SpellOut(ViableCandidates(begun, begunWords, end), begunWords);
        IsComplete = end != PrefixEnd.AtSeam && IsSentence(charts);
    }

    public Request Request { get; }

    /// <summary>The viable classes of words, begun words and entries, in that order.</summary>
    public List<Candidate> Viable { get; } = [];

    /// <summary>Whether the prefix is a sentence already.</summary>
    public bool IsComplete { get; }

    /// <inheritdoc cref="Scanner.HoldsBack"/>
    public bool HoldsBack { get; }

    public bool LeadsNowhere => !IsComplete && Viable.Count == 0;

    /// <summary>What can follow, in ordinal order, each spelling once.</summary>
    public Expectation Next()
    {
        var all = vocabulary.Words.InOrder(ofGrammar);
        all.AddRange(others);
        var sorted = others.Count == 0 ? all.ToArray() : StableSort.Sorted(all, ListedWord.BySpelling);
        all.Clear();
        foreach (var word in sorted)
        {
            if (all.Count == 0 || all[^1].Spelling != word.Spelling)
            {
                all.Add(word);
            }
        }

        return new(all, IsComplete);
    }

    /// <summary>The viable classes and begun words, with placeholders in place of the words inside them.</summary>
    private List<Candidate> ViableCandidates(List<Candidate> begun, BegunWords? begunWords, PrefixEnd end)
    {
        var viable = ViableOf(ExpectedClasses(extendsPlaceholders: false), begun);
        if (chart.Placeholders is null)
        {
            return viable;
        }

        // Where only "twenty five" will do, "twenty" is a whole number that must go on.
        if (viable.Count == 0 && end == PrefixEnd.Anywhere && !chart.HasSentence(workspace.Lattice))
        {
            viable = ViableOf(ExpectedClasses(extendsPlaceholders: true), begun: []);
        }

        // After "the", <day> stands for the rest of "the day after tomorrow" too.
        if (viable.Exists(candidate => WordKinds.Is(Request.Grammar, candidate.Word.Symbol, OpenWordKind.Placeholder)))
        {
            viable.RemoveAll(word => !word.IsClass && !IsInSight(word) && begunWords!.RestOf(word) is not null);
        }

        return viable;
    }

    /// <summary>Whether a rule outside every placeholder reads a word.</summary>
    private unsafe bool IsInSight(Candidate candidate)
    {
        fixed (ulong* classes = chart.ClassesAt(candidate.From))
        {
            return BitSets.Has(classes, Request.Grammar.Terminal(candidate.Word.Symbol).Class);
        }
    }

    private bool IsSentence(PrefixCharts charts)
    {
        if (ScansAsSentenceDoes())
        {
            return chart.HasSentence(workspace.Lattice);
        }

        workspace.Scan(Request, ScanPurpose.Sentence);
        return charts.Recognize(Request, workspace);
    }

    /// <summary>A sentence has other arcs and ends only if it is cut finely or may end before a mark.</summary>
    private bool ScansAsSentenceDoes()
    {
        if (Request.Matching != Matching.Exact || Request.Grammar.Has(GrammarTraits.JoinsWords))
        {
            return false;
        }

        foreach (int end in workspace.Lattice.Ends.Span)
        {
            bool followsPiece = end > 0 && Request.Input.Words is null;
            if (followsPiece && Characters.EndsSentence(Request.Input.Text[workspace.Scanner.Pieces[end - 1].Start]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>In the order of the classes, which settles the last ties among items.</summary>
    private List<Candidate> ExpectedClasses(bool extendsPlaceholders)
    {
        List<Candidate> candidates = [];
        foreach (int position in workspace.Lattice.Ends.Span)
        {
            var classes = chart.ClassesAt(position, extendsPlaceholders);
            for (int i = 0; i < classes.Length; i++)
            {
                for (ulong bits = classes[i]; bits != 0; bits &= bits - 1)
                {
                    int symbol = vocabulary.Representative((i * BitSets.WordBits) + BitSets.Lowest(bits));
                    if (symbol != TableFormat.None)
                    {
                        var word = vocabulary.Words[symbol];
                        candidates.Add(new(position, Request.Input.Text.Length, word) { IsClass = true });
                    }
                }
            }

            workspace.Budget.Check(candidates.Count);
        }

        return workspace.Lattice.Ends.Count == 1 ? candidates : new(StableSort.Sorted(candidates, ByClass));

        int ByClass(Candidate left, Candidate right) =>
            Request.Grammar.Terminal(left.Word.Symbol).Class - Request.Grammar.Terminal(right.Word.Symbol).Class;
    }

    private List<Candidate> ViableOf(List<Candidate> classes, List<Candidate> begun)
    {
        var continuations = chart.Continuations;
        bool classesAreViable = continuations.EveryEdgeFinishes(vocabulary);
        classes.AddRange(classesAreViable ? continuations.Viable(begun, vocabulary) : begun);
        return classesAreViable ? classes : continuations.Viable(classes, vocabulary);
    }

    /// <summary>Replaces each short list by its entries, and notes what each candidate offers.</summary>
    private void SpellOut(List<Candidate> candidates, BegunWords? begunWords)
    {
        var grammar = Request.Grammar;
        List<Candidate> entries = [];
        Viable.Capacity = candidates.Count;
        foreach (var candidate in candidates)
        {
            int symbol = candidate.Word.Symbol;
            if (candidate.IsClass && vocabulary.IsList(symbol) && vocabulary.CountOf(symbol) <= LongestOffered)
            {
                foreach (var entry in vocabulary.Entries(symbol))
                {
                    entries.Add(new(candidate.From, candidate.Start, entry));
                }

                workspace.Budget.Check(Viable.Count + entries.Count);
                continue;
            }

            Viable.Add(candidate);
            if (candidate.IsClass)
            {
                var members = grammar.List(grammar.ClassOf(symbol).Members);
                workspace.Budget.Spend(members.Length);
                foreach (int member in members)
                {
                    vocabulary.Words.Add(ofGrammar, member);
                }
            }
            else if (begunWords!.RestOf(candidate) is { } rest)
            {
                others.Add(rest);
            }
        }

        // A condition may tell a list's entries apart, so they are tried one by one.
        foreach (
            var entry in grammar.Has(GrammarTraits.Plain) ? entries : chart.Continuations.Viable(entries, vocabulary)
        )
        {
            Viable.Add(entry);
            others.Add(entry.Word);
        }
    }
}
