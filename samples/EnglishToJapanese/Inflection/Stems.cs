namespace EnglishToJapanese.Inflection;

/// <summary>The bases of a predicate, to which endings attach.</summary>
internal readonly struct Stems(string word)
{
    private const string URow = "うくぐすつぬぶむる",
        ARow = "わかがさたなばまら",
        IRow = "いきぎしちにびみり",
        ERow = "えけげせてねべめれ",
        ORow = "おこごそとのぼもろ";

    private static readonly string[] Honorifics =
    [
        "なさる",
        "くださる",
        "下さる",
        "いらっしゃる",
        "おっしゃる",
        "ござる",
    ];

    public WordClass Class { get; } = Spelling.ClassOf(word);

    public bool IsVerb => Class < WordClass.Adjective;

    /// <summary>What does not change. いい conjugates as よい.</summary>
    public string Root =>
        Class switch
        {
            WordClass.Suru or WordClass.Kuru => word[..^2],
            WordClass.Adjective when word.Ends("いい") && !word.Ends("かわいい") => word[..^2] + "よ",
            WordClass.Nominal when word is not [.., 'だ' or 'な' or 'の'] => word,
            _ => word[..^1],
        };

    public string Negative =>
        Class switch
        {
            WordClass.Godan when word.Ends("である") => word[..^2] + "はない",
            WordClass.Godan when word.Ends("ある") || word.Ends("有る") => word[..^2] + "ない",
            WordClass.Ichidan when word.Ends("知っている") => word[..^4] + "らない",
            WordClass.Suru when IsSuVerb => Root + "さない",
            WordClass.Nominal => Root + "ではない",
            _ => Base(ARow, "", "し", "こ", "", "く", "") + "ない",
        };

    public string Continuative => Honorifics.Any(word.Ends) ? Root + "り" : Base(IRow, "", "し", "き", "", "", "");

    public string BeforeMasu => Honorifics.Any(word.Ends) ? Root + "い" : Continuative;

    public string Te =>
        Class switch
        {
            WordClass.Godan when word.Ends("行く") || word.Ends("いく") || word.Ends("逝く") => Root + "って",
            WordClass.Godan when word.Ends("問う") || word.Ends("請う") || word.Ends("乞う") => word + "て",
            WordClass.Godan => Root
                + word[^1] switch
                {
                    'く' => "いて",
                    'ぐ' => "いで",
                    'す' => "して",
                    'ぬ' or 'ぶ' or 'む' => "んで",
                    _ => "って",
                },
            WordClass.Adjective => Root + "くて",
            WordClass.Nominal => Root + "で",
            _ => Continuative + "て",
        };

    public string Past =>
        Class switch
        {
            WordClass.Adjective => Root + "かった",
            WordClass.Nominal => Root + "だった",
            _ => Te is var te && te[^1] == 'で' ? te[..^1] + "だ" : te[..^1] + "た",
        };

    public string Conditional => Base(ERow, "れ", "すれ", "く", "れ", "けれ", "であれ") + "ば";

    public string Volitional => Base(ORow, "よ", "しよ", "こ", "よ", "かろ", "だろ") + "う";

    public string Imperative =>
        Honorifics.Any(word.Ends) ? BeforeMasu
        : word.Ends("くれる") ? Root
        : Base(ERow, "ろ", "しろ", "こ", "い", "くしろ", "にしろ");

    public string Passive => Base(ARow, "ら", "さ", "こ", "ら", "くさ", "にさ") + "れる";

    public string Causative => Base(ARow, "さ", "さ", "こ", "さ", "くさ", "にさ") + "せる";

    public string Potential =>
        IsSuVerb ? Root + "せる"
        : Class == WordClass.Suru && Root.Ends("を") ? Root[..^1] + "ができる"
        : Base(ERow, "られ", "でき", "こ", "られ", "くでき", "にでき") + "る";

    /// <summary>愛する and its like take some of their bases from a verb in す.</summary>
    private bool IsSuVerb =>
        word is [.., '愛' or '訳' or '属' or '適' or '略', 'す', 'る'] && (word.Length == 3 || word[^4] < '一');

    private string Base(
        string row,
        string ichidan,
        string suru,
        string kuru,
        string afterKuru,
        string adjective,
        string nominal
    ) =>
        Root
        + Class switch
        {
            WordClass.Godan => row[URow.IndexOf(word[^1])].ToString(),
            WordClass.Ichidan => ichidan,
            WordClass.Suru => suru,
            WordClass.Kuru => (word[^2] == '来' ? "来" : kuru) + afterKuru,
            WordClass.Adjective => adjective,
            _ => nominal,
        };
}
