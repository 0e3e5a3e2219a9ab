using EnglishToJapanese.Inflection;

namespace EnglishToJapanese.Learning;

/// <summary>A run of Japanese units, both ends included.</summary>
internal readonly record struct Stretch(int First, int Last);

/// <summary>
/// An English sentence and its translation. It tells how some of the words were rendered, or gives null where that is
/// unclear.
/// </summary>
internal sealed class SentencePair(EnglishWord[] words, List<Unit> units)
{
    private static readonly string[] Particles =
    [
        "を",
        "に",
        "が",
        "と",
        "から",
        "で",
        "へ",
        "の",
        "まで",
        "までに",
        "より",
        "について",
        "として",
        "にとって",
        "に対して",
        "によって",
        "のために",
        "のため",
        "のように",
    ];

    private static readonly string[] LightVerbs =
    [
        "する",
        "なる",
        "ある",
        "いる",
        "ない",
        "いい",
        "よい",
        "つく",
        "かける",
        "とる",
    ];

    public EnglishWord[] Words => words;

    public List<Unit> Units => units;

    /// <summary>For each unit, the index of its English word, or -1.</summary>
    public int[] Links { get; } = [.. units.Select(_ => -1)];

    private bool IsNegative => words.Any(word => word.IsNegative || word.Lemma is "few" or "little" or "only" or "too");

    public string Text(int first, int last) => string.Join(' ', words[first..(last + 1)].Select(word => word.Text));

    public Stretch? Find(EnglishWord word) => Find(word.Index, word.Index);

    /// <summary>The units that render a run of words, if no other word's come between them.</summary>
    public Stretch? Find(int first, int last) => Find(i => i >= first && i <= last);

    public Stretch? Find(Func<int, bool> chosen)
    {
        int from = Array.FindIndex(Links, i => i >= 0 && chosen(i)),
            to = Array.FindLastIndex(Links, i => i >= 0 && chosen(i));
        return
            from >= 0
            && to - from < 4
            && Enumerable.Range(from, to - from).All(j => !units[j].EndsPhrase && (IsFree(j) || chosen(Links[j])))
            ? new(from, to)
            : null;
    }

    public string? AsNoun(Stretch? stretch) =>
        stretch is { } s && units[s.Last].IsNominal ? Lead(s) + WithoutTitle(units[s.Last].Stem) : null;

    public string? AsAdverb(Stretch? stretch) =>
        stretch is { } s
        && s.Last < units.Count - 1
        && units[s.Last].Ending is not ("を" or "が" or "の" or "な")
        && !units[s.Last].Ending.Contains('す')
            ? Lead(s) + units[s.Last].Text
            : null;

    /// <summary>As words that stand before a noun.</summary>
    public string? AsModifier(Stretch? stretch) =>
        stretch is { } s
        && s.Last < units.Count - 1
        && units[s.Last + 1].IsNominal
        && !units[s.Last].EndsPhrase
        && units[s.Last].Text is [.., not 'く' and not 'て']
        && units[s.Last].Ending is "" or [.., 'の' or 'な' or 'た' or 'る' or 'い']
            ? Lead(s) + units[s.Last].Text
            : null;

    /// <summary>
    /// As a predicate in its citation form, without the voice, aspect and negation that the English says apart from the
    /// word.
    /// </summary>
    public string? AsPredicate(Stretch? stretch, EnglishWord word, bool keepPassive = false)
    {
        if (stretch is not { } s)
        {
            return null;
        }

        if (
            !units[s.Last].IsPredicate
            && !units[s.Last].EndsPhrase
            && s.Last + 1 < units.Count
            && units[s.Last + 1].IsPredicate
            && IsFree(s.Last + 1)
            && units[s.Last].Ending is not "で"
            && (
                word.Pos == Pos.Verb
                || (units[s.Last + 1].Lemma != "なる" && LightVerbs.Contains(units[s.Last + 1].Lemma))
            )
        )
        {
            s = s with { Last = s.Last + 1 };
        }

        var last = units[s.Last];
        string? text = last.Kind switch
        {
            UnitKind.Verb or UnitKind.Adjective => last.Conjugates ? last.Lemma : null,
            _ when word.Pos == Pos.Verb && !keepPassive && !last.IsPredicate => null,
            UnitKind.NaAdjective => last.Stem + "な",
            _ => last.IsPredicate || last.Ending is "の" or "に" or "で" or "" ? last.Stem + "の"
            : last.Ending is ['な', ..] ? last.Stem + "な"
            : null,
        };
        if (text is null)
        {
            return null;
        }

        // ない is the negation of ある, and here the English supplies the negation.
        text = text == "ない" && IsNegative ? "ある" : text;
        bool englishAspect = word.Pos == Pos.Verb && (word.FineTag == "VBG" || word.Has("have"));
        text = last.IsCausative ? Conjugator.Inflect(text, "causative", "attributive") : text;
        text = last.IsPassive && keepPassive ? Conjugator.Inflect(text, "passive", "attributive") : text;
        text = last.IsProgressive && !englishAspect ? Conjugator.Inflect(text, "progressive", "attributive") : text;
        return Lead(s) + (last.IsNegative && !IsNegative ? Conjugator.Inflect(text, "not", "attributive") : text);
    }

    /// <summary>The case particle after the rendering of a noun. A topic has none.</summary>
    public string? ParticleOf(EnglishWord? noun) =>
        noun is not null
        && Array.LastIndexOf(Links, noun.Index) is >= 0 and var j
        && units[j].IsNominal
        && units[j].Ending.TrimEnd('は', 'も') is var ending
        && Particles.Contains(ending)
            ? ending
            : null;

    /// <summary>All that follows a noun up to the next word's rendering, such as の中に.</summary>
    public string? PostpositionOf(Stretch noun, EnglishWord preposition) =>
        (
            noun.Last + 2 < units.Count && Links[noun.Last + 1] == preposition.Index && units[noun.Last + 1].IsNominal
                ? units[noun.Last].Ending + units[noun.Last + 1].Text
                : units[noun.Last].Ending
        )
            is { Length: > 0 } text
        && !units[noun.Last].IsPredicate
        && text.TrimEnd('は', 'も') is { Length: > 0 } bare and not ("が" or "を" or [.., 'の'])
            ? bare
            : null;

    /// <summary>
    /// How a predicate follows its complement: the complement's form, and all that comes after that, as in 行くことにする.
    /// </summary>
    public Rendering? AsGovernor(EnglishWord governor, EnglishWord complement)
    {
        if (
            Find(complement) is not { Last: var inner }
            || Find(governor) is not { } outer
            || outer.First <= inner
            || outer.First > inner + 3
            || Enumerable.Range(inner + 1, outer.First - inner - 1).Any(j => !IsFree(j))
            || AsPredicate(outer with { First = inner }, governor, governor.Pos != Pos.Verb) is not { } text
        )
        {
            return null;
        }

        string word = units[inner].IsNominal ? units[inner].Stem + "な" : units[inner].Lemma;
        string[] forms =
            complement.Pos == Pos.Verb && !complement.HasSubject
                ? ["volitional", "te", "nonpast", "ta", "stem"]
                : ["te", "ta", "plain", "before_no", "adverb", "stem"];
        return
            units[inner].Conjugates
            && forms
                .Select(form => (Form: form, Text: Conjugator.Inflect(word, form)))
                .FirstOrDefault(f =>
                    text.StartsWith(f.Text, StringComparison.Ordinal)
                    && !(f.Form == "ta" && units[inner].Ending is ['た', 'い' or 'く', ..])
                )
                is { Form: not null } found
            && (found.Form != "stem" || units[inner].Text == found.Text)
            && !units[inner].IsProgressive
            && !units[inner].IsNegative
            && text.Length > found.Text.Length
            ? new(text[found.Text.Length..], Link: complement.HasSubject && found.Form == "ta" ? "plain" : found.Form)
            : null;
    }

    /// <summary>The さん after a foreign name belongs to "Mr.", which has its own rule.</summary>
    private static string WithoutTitle(string noun) =>
        noun is [.., >= 'ァ' and <= 'ー', 'さ', 'ん'] ? noun[..^2] : noun;

    private bool IsFree(int unit) => Links[unit] < 0 || words[Links[unit]].IsGrammatical;

    private string Lead(Stretch stretch) => string.Concat(units[stretch.First..stretch.Last].Select(unit => unit.Text));
}
