using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>A phrase that may fill a slot.</summary>
/// <param name="Functions">The functions of the slots that it may fill.</param>
/// <param name="Marker">The marker that an oblique slot must also take.</param>
/// <param name="Filler">What a slot's condition is tested on.</param>
internal readonly record struct Argument(Functions Functions, int Marker, Head Filler)
{
    /// <summary>The <see cref="Source"/> of the noun that a relative clause modifies.</summary>
    public const int Antecedent = -1;

    /// <summary>The <see cref="Source"/> of the subject that a clause takes from the clause above.</summary>
    public const int Controller = -2;

    /// <summary>Whether it is an object that has left its place, and comes before its head.</summary>
    public bool IsFronted { get; init; }

    public bool IsPronoun { get; init; }

    public bool IsSurfaceSubject { get; init; }

    /// <summary>Whether it may have several functions, and word order says that it is the direct object.</summary>
    public bool IsLikelierDirect { get; init; }

    /// <summary>
    /// Which of its head's dependents it is. Only the arguments of a tree, not a forest, are numbered.
    /// </summary>
    public int Source { get; init; }

    /// <summary>Whether the clause lacks it, and takes it from outside.</summary>
    public bool IsLinked => Source is Antecedent or Controller;

    /// <summary>Whether it is an antecedent that stands for a missing object, as in "the book that she read".</summary>
    public bool IsGap => Source == Antecedent && IsFronted;

    /// <summary>The argument that a dependent with these functions is, if any.</summary>
    public static Argument? Of(Functions functions, int marker, Head filler, bool precedesHead)
    {
        var function = (functions & Functions.Arguments).First();
        if (function == Functions.None || functions.HasAny(Functions.Conjunct))
        {
            return null;
        }

        int ownMarker = function switch
        {
            Functions.Oblique => marker,
            Functions.Stranded => filler.Word,
            _ => FrameLexicon.OtherWord,
        };
        return new(function, ownMarker, filler)
        {
            IsFronted = precedesHead && function == Functions.Object,
            IsPronoun = functions.HasAny(Functions.Pronoun),
            IsSurfaceSubject = function == Functions.Subject,
        };
    }

    /// <summary>An argument with no marker that the clause takes from outside.</summary>
    public static Argument Linked(int source, Functions functions, Head filler) =>
        new(functions, FrameLexicon.OtherWord, filler) { Source = source };
}
