namespace Leftcorner.Text;

/// <summary>The open words that only a generated parser can match. Each is known by its index among them all.</summary>
internal interface IOpenWords
{
    /// <summary>Whether all of a text fits a pattern.</summary>
    bool FitsPattern(int openWord, ReadOnlySpan<char> text);

    /// <summary>The parser's own list, and then any that the call adds to it.</summary>
    WordList[] ListsOf(int openWord);
}
