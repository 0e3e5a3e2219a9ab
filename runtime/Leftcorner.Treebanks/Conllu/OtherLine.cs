namespace Leftcorner.Treebanks;

/// <summary>A line among a sentence's words that is not a word, kept as it was written.</summary>
/// <param name="WordsBefore">How many words precede it.</param>
/// <param name="Text">The line.</param>
/// <param name="Multiword">For a multiword token, its columns.</param>
/// <param name="Covers">For a multiword token, how many words it stands for.</param>
internal sealed record OtherLine(int WordsBefore, string Text, ConlluWord? Multiword = null, int Covers = 0);
