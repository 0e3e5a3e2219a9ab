namespace EnglishToJapanese.Inflection;

/// <summary>Tells a predicate's class from its spelling, so that grammar files need not state it.</summary>
public static class Spelling
{
    private const string IAndERows = "いきぎしじちぢにひびぴみりえけげせぜてでねへべぺめれ";
    private const string IchidanKanji = "見観診視着寝出居似煮得経射鋳干";

    // Godan verbs whose last two kana look like those of an ichidan verb.
    private static readonly string[] GodanLookalikes =
    [
        "しゃべる",
        "はいる",
        "はしる",
        "すべる",
        "にぎる",
        "かじる",
        "いじる",
        "かぎる",
        "混じる",
        "交じる",
        "ひねる",
        "ちぎる",
        "しくじる",
        "ののしる",
        "まいる",
        "気にいる",
        "しげる",
        "あせる",
        "横ぎる",
        "裏ぎる",
        "よみがえる",
    ];

    /// <summary>
    /// The class of a predicate, which may be a phrase such as 背が高い. A word with no ending is nominal.
    /// </summary>
    public static WordClass ClassOf(string word) =>
        word switch
        {
            [.., 'す', 'る'] when !word.Ends("こする") && !word.Ends("ゆする") => WordClass.Suru,
            [.., '来', 'る'] when word.Ends("出来る") => WordClass.Ichidan,
            [.., '来', 'る'] or "くる" or [.., 'て' or 'で' or 'に' or 'が', 'く', 'る'] => WordClass.Kuru,
            [.., var before, 'る']
                when IchidanKanji.Contains(before) || (IAndERows.Contains(before) && !GodanLookalikes.Any(word.Ends)) =>
                WordClass.Ichidan,
            [.., 'う' or 'く' or 'ぐ' or 'す' or 'つ' or 'ぬ' or 'ぶ' or 'む' or 'る'] => WordClass.Godan,
            [.., 'い'] => WordClass.Adjective,
            _ => WordClass.Nominal,
        };

    internal static bool IsVerb(string word) => ClassOf(word) < WordClass.Adjective;

    internal static bool Ends(this string word, string ending) => word.EndsWith(ending, StringComparison.Ordinal);
}
