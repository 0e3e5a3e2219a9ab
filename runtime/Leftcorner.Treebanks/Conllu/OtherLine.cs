namespace Leftcorner.Treebanks;

/// <summary>
/// A line among a sentence's words that is not a word, kept as it was written: a comment, an empty node such as
/// <c>2.1</c>, or a multiword token such as <c>1-2</c>.
/// </summary>
/// <param name="WordsBefore">How many words precede it.</param>
/// <param name="Text">The line.</param>
/// <param name="Multiword">What it says, if it is a multiword token.</param>
internal sealed record OtherLine(int WordsBefore, string Text, MultiwordToken? Multiword = null);

/// <summary>One written token that stands for several words, as "don't" does for "do" and "n't".</summary>
/// <param name="Whole">The columns of its line.</param>
/// <param name="WordCount">How many of the following words it stands for.</param>
internal sealed record MultiwordToken(ConlluWord Whole, int WordCount);
