namespace Leftcorner.Treebanks;

/// <summary>The classes of universal parts of speech that features tell apart by name.</summary>
internal enum Role
{
    Other,
    Noun,
    Verb,
    Marker,
    Conjunction,
    Punctuation,
}
