namespace Leftcorner;

/// <summary>What fills a role of a <see cref="FrameInstance"/>. It is immutable.</summary>
public sealed record FrameFiller
{
    private readonly IReadOnlyDictionary<ParseTree, FrameInstance> frames;

    internal FrameFiller(
        string role,
        ParseTree phrase,
        ParseTree word,
        int start,
        int end,
        IReadOnlyDictionary<ParseTree, FrameInstance> frames
    )
    {
        Role = role;
        Phrase = phrase;
        Word = word;
        Start = start;
        End = end;
        this.frames = frames;
    }

    /// <summary>The deep case. Where no slot takes the phrase, its marker or surface function.</summary>
    public string Role { get; internal init; }

    /// <summary>The whole phrase, with its marker.</summary>
    public ParseTree Phrase { get; }

    /// <summary>Its head word.</summary>
    public ParseTree Word { get; }

    /// <summary>Where <see cref="Text"/> begins, counted as <see cref="ParseTree.Start"/> is.</summary>
    public int Start { get; }

    /// <summary>Where it ends.</summary>
    public int End { get; }

    /// <summary>
    /// The words, without the marker. A noun that is linked to a clause which modifies it comes without that clause.
    /// </summary>
    public string Text
    {
        get
        {
            // Tokens have no text to cut from, so theirs is gathered from the whole phrase.
            var request = Phrase.Derivation.Request;
            if (request.Input.Words is not null)
            {
                request.NewBudget().Spend(Phrase.End - Phrase.Start);
            }

            return Phrase.TextBetween(Start, End);
        }
    }

    /// <summary>The preposition or particle that marks the phrase, or null.</summary>
    public string? Marker { get; internal init; }

    /// <summary>
    /// Whether the clause lacks the phrase and takes it from outside: the noun that it modifies, or the actor of an
    /// infinitive or participle.
    /// </summary>
    public bool IsLinked { get; internal init; }

    /// <summary>The conjuncts if the phrase is a coordination, and otherwise none.</summary>
    public IReadOnlyList<FrameFiller> Conjuncts { get; internal init; } = [];

    /// <summary>The frame of its own head word, or null.</summary>
    public FrameInstance? Frame => frames.TryGetValue(Word, out var frame) ? frame : null;

    /// <summary>The condition of the slot that it fills.</summary>
    internal int Condition { get; init; } = Shared.TableFormat.None;

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
