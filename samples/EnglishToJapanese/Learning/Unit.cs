using EnglishToJapanese.Inflection;

namespace EnglishToJapanese.Learning;

internal enum UnitKind
{
    Noun,
    Number,
    NaAdjective,
    Verb,
    Adjective,
    Other,
}

/// <summary>A Japanese content word, with the particles and endings that follow it.</summary>
internal sealed class Unit
{
    private static readonly string[] Auxiliaries =
    [
        "なさる",
        "なる",
        "いける",
        "ください",
        "くださる",
        "下さる",
        "ない",
        "いい",
        "よい",
        "良い",
    ];
    private static readonly string[] GrammaticalNouns = ["の", "ん", "よう", "そう", "はず", "わけ", "ため"];

    private readonly List<Morpheme> endings = [];

    public UnitKind Kind { get; private set; }

    /// <summary>What alignment counts. 勉強 and 勉強する have one key.</summary>
    public string Key { get; private set; } = "";

    /// <summary>The content word as it was written.</summary>
    public string Stem { get; private set; } = "";

    public string Lemma { get; private set; } = "";

    public string Ending => string.Concat(endings.Select(ending => ending.Text));

    public string Text => Stem + Ending;

    /// <summary>Whether punctuation follows.</summary>
    public bool EndsPhrase { get; private set; }

    public bool IsNominal => Kind <= UnitKind.NaAdjective;

    public bool IsPredicate =>
        Kind is UnitKind.Verb or UnitKind.Adjective || endings is [{ Lemma: "だ" or "です", Text: not "な" }, ..];

    public bool IsNegative =>
        endings.Exists(ending => ending.Lemma is "ない" or "ん" or "ぬ")
        && !endings.Exists(ending =>
            ending.Text is "なけれ" or "なく" or "なきゃ" or "いけ" or "なら" or "なり" or "か" or "かも"
        );

    public bool IsPassive => endings.Exists(ending => ending.Lemma is "れる" or "られる");

    public bool IsCausative => endings is [{ Lemma: "せる" or "させる" }, ..];

    public bool IsProgressive => endings.Exists(ending => ending is { Pos: "動詞", Lemma: "いる" or "てる" or "おる" });

    /// <summary>
    /// Whether the conjugator gives it the class that MeCab does. A verb that it would get wrong is not learned.
    /// </summary>
    public bool Conjugates { get; private set; } = true;

    public static List<Unit> Group(List<Morpheme> morphemes)
    {
        List<Unit> units = [];
        Morpheme? previous = null;
        foreach (var morpheme in morphemes)
        {
            var last = units.Count > 0 && !units[^1].EndsPhrase ? units[^1] : null;
            if (morpheme.Pos == "記号" && morpheme.Subclass != "アルファベット")
            {
                last?.EndsPhrase = true;
            }
            else if (last is not null && IsEnding(morpheme, previous!))
            {
                last.endings.Add(morpheme);
            }
            else if (
                last is { endings.Count: 0, Kind: UnitKind.Noun or UnitKind.NaAdjective or UnitKind.Other }
                && morpheme is { Pos: "動詞", Lemma: "する" }
            )
            {
                (last.Kind, last.Lemma, last.Stem) = (UnitKind.Verb, last.Stem + "する", last.Stem + morpheme.Text);
            }
            else
            {
                bool joins =
                    last is { endings.Count: 0 }
                    && (
                        previous!.Pos == "接頭詞"
                        || (
                            last.Kind == UnitKind.Number
                                ? morpheme.Subclass == "数"
                                : last.IsNominal && morpheme is { Pos: "名詞", Subclass: "接尾" }
                        )
                    );
                units.AddRange(joins ? [] : [new()]);
                units[^1].Append(morpheme);
            }

            previous = morpheme;
        }

        return units;
    }

    private static bool IsEnding(Morpheme morpheme, Morpheme previous) =>
        morpheme switch
        {
            { Pos: "助詞" or "助動詞" } => true,
            { Pos: "名詞", Subclass: "非自立" or "接尾" or "特殊" } => GrammaticalNouns.Contains(morpheme.Lemma),
            { Pos: "動詞", Subclass: "接尾" } => true,
            { Subclass: "非自立" } => previous.Pos is "助詞" or "助動詞"
                || Auxiliaries.Contains(morpheme.Lemma)
                || morpheme.Lemma == "てる",
            _ => false,
        };

    private void Append(Morpheme morpheme)
    {
        (Key, Lemma, Stem) = (Stem + morpheme.Lemma, Stem + morpheme.Lemma, Stem + morpheme.Text);
        Kind = morpheme switch
        {
            { Pos: "動詞" } => UnitKind.Verb,
            { Pos: "形容詞" } => UnitKind.Adjective,
            { Pos: "名詞", Subclass: "数" } => UnitKind.Number,
            { Pos: "名詞", Subclass: "形容動詞語幹" } or { Text: "的" } => UnitKind.NaAdjective,
            { Pos: "名詞" or "記号" } => UnitKind.Noun,
            _ => UnitKind.Other,
        };
        Conjugates =
            Kind != UnitKind.Verb
            || Spelling.ClassOf(Lemma)
                == morpheme.Conjugation switch
                {
                    ['五', ..] => WordClass.Godan,
                    ['カ', ..] => WordClass.Kuru,
                    ['サ', ..] when Lemma.Ends("する") => WordClass.Suru,
                    _ => WordClass.Ichidan,
                };
    }
}
