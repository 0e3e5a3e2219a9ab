namespace Leftcorner.Treebanks;

/// <summary>
/// The classes of universal parts of speech that features tell apart by name. Their numbers are part of the model
/// format.
/// </summary>
internal enum WordClass
{
    Other,
    Noun,
    Verb,

    /// <summary>An adposition, a subordinating conjunction or a particle: it says how a phrase attaches.</summary>
    Marker,

    /// <summary>A coordinating conjunction.</summary>
    Conjunction,

    Punctuation,
}
