namespace Leftcorner.Tests.Understanding;

internal static class WordLists
{
    /// <summary>A generated parser's word list, by the name of its property.</summary>
    public static WordList<T> List<T>(this Parser parser, string name)
        where T : notnull => (WordList<T>)parser.GetType().GetProperty(name)!.GetValue(parser)!;

    /// <summary>Fills an untyped list with entries such as <c>lamp</c> and <c>torch=old</c>.</summary>
    public static Parser Fill(this Parser parser, string name, params string[] entries)
    {
        foreach (string[] entry in entries.Select(entry => entry.Split('=')))
        {
            parser.List<string>(name).Add(entry[0], entry[^1]);
        }

        return parser;
    }
}
