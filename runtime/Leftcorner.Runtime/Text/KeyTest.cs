namespace Leftcorner.Text;

/// <summary>A test of the folded form of a word or phrase.</summary>
internal delegate bool KeyTest(ReadOnlySpan<char> key);
