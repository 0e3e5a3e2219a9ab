namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>The statements that begin with a keyword, and which reader reads each.</summary>
internal static class Directives
{
    private static readonly Dictionary<string, Reader> Readers = new()
    {
        ["start"] = One(DirectiveReader.ReadStart),
        ["include"] = One(DirectiveReader.ReadInclude),
        [LibraryStatement.Keyword] = One(LibraryReader.ReadLibrary),
        ["export"] = One(LibraryReader.ReadExport),
        [SettingStatement.Case] = One(DirectiveReader.ReadCase),
        [SettingStatement.Language] = One(DirectiveReader.ReadLanguage),
        [SettingStatement.Decimal] = One(DirectiveReader.ReadDecimalMark),
        ["ignore"] = One(DirectiveReader.ReadIgnore),
        ["loose"] = DirectiveReader.ReadLoose,
        ["class"] = One(DirectiveReader.ReadClass),
        ["pattern"] = One(OpenWordReader.ReadPattern),
        ["list"] = One(OpenWordReader.ReadList),
        ["tag"] = (tokens, _) => tokens.Separated(",", OpenWordReader.ReadTag),
        ["placeholder"] = (tokens, _) => tokens.Separated(",", DirectiveReader.ReadPlaceholder),
        ["relax"] = DirectiveReader.ReadRelaxations,
        ["type"] = One(DirectiveReader.ReadType),
        [ContextStatement.Name] = One(DirectiveReader.ReadContext),
        ["using"] = One(DirectiveReader.ReadUsing),
        ["test"] = One(DirectiveReader.ReadTest),
        ["feature"] = (tokens, keyword) => FeatureReader.ReadDeclarations(tokens, keyword, FeatureKind.Plain),
        ["head"] = (tokens, keyword) => FeatureReader.ReadDeclarations(tokens, keyword, FeatureKind.Head),
        ["foot"] = (tokens, keyword) => FeatureReader.ReadDeclarations(tokens, keyword, FeatureKind.Foot),
        ["default"] = One(FeatureReader.ReadDefault),
        ["restrict"] = One(FeatureReader.ReadRestriction),
        ["metarule"] = One(MetaruleReader.ReadMetarule),
        ["frame"] = One(FrameReader.ReadFrame),
        ["slots"] = One(FrameReader.ReadSharedSlots),
        ["prefer"] = One(FrameReader.ReadPreferences),
        ["frames"] = One(FrameReader.ReadSetting),
        ["coordinate"] = One(CoordinationReader.ReadCoordinate),
        ["coordination"] = CoordinationReader.ReadSetting,
    };

    /// <summary>Reads from after the keyword up to the full stop.</summary>
    private delegate IReadOnlyList<Statement> Reader(TokenCursor tokens, Token keyword);

    public static IEnumerable<string> Keywords => Readers.Keys;

    public static bool IsKeyword(Token token) => token.Kind == TokenKind.Name && Readers.ContainsKey(token.Text);

    /// <summary>Reads from the keyword at the cursor up to the full stop.</summary>
    public static IReadOnlyList<Statement> Read(TokenCursor tokens)
    {
        var keyword = tokens.Take();
        return Readers[keyword.Text](tokens, keyword);
    }

    private static Reader One(Func<TokenCursor, Token, Statement> read) => (tokens, keyword) => [read(tokens, keyword)];
}
