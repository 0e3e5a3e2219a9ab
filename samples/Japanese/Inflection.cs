namespace Leftcorner.Samples.Japanese;

/// <summary>
/// The treebank's tags give a word's conjugation class but not its form, which the grammar needs. The ending shows it,
/// so each predicate word gets a third tag, such as 動詞:終止.
/// </summary>
internal static class Inflection
{
    private static readonly Forms Verb = new("動詞"),
        Adjective = new("形容詞"),
        Auxiliary = new("助動詞"),
        Copula = new("判定詞");

    /// <summary>Lemmas are dropped, since releases of the treebank disagree on them and raw text has none.</summary>
    public static IReadOnlyList<Token> Mark(IReadOnlyList<Token> words)
    {
        var marked = new Token[words.Count];
        for (int i = 0; i < marked.Length; i++)
        {
            var word = words[i];
            string upos = word.Tags is [var first, ..] ? first : "_",
                xpos = word.Tags is [_, var second, ..] ? second : "_";
            marked[i] = new(word.Text, FormOf(word.Text, upos, xpos) is { } form ? [upos, xpos, form] : [upos, xpos])
            {
                StartsChunk = word.StartsChunk,
            };
        }

        return marked;
    }

    private static string? FormOf(string text, string upos, string xpos)
    {
        char last = text.AsSpan().TrimEnd("ー～〜") switch
        {
            // A decomposed だ or ぐ follows its plain kana in Unicode.
            [.., var plain, '\u3099'] => (char)(plain + 1),
            [.., var letter] => letter,
            _ => ' ',
        };
        bool endsInU = "うくぐすつぬぶむる".Contains(last);
        if (Is("動詞"))
        {
            return endsInU || text.EndsWith("さい", StringComparison.Ordinal) ? Verb.Final : Verb.Continuing;
        }

        if (Is("形容詞"))
        {
            return "いきしう".Contains(last) ? Adjective.Final : Adjective.Continuing;
        }

        if (
            xpos is "助動詞-助動詞-ダ" or "助動詞-助動詞-デス" or "助動詞-助動詞-ジャ" or "助動詞-助動詞-ヤ"
            || xpos.EndsWith("断定", StringComparison.Ordinal)
        )
        {
            return "なる".Contains(last) ? Copula.Attributive
                : "だすうろょや".Contains(last) ? Copula.Final
                : Copula.Continuing;
        }

        if (Is("助動詞") || Is("接尾辞-動詞的") || Is("接尾辞-形容詞的"))
        {
            // ちゃう and its like conjugate as verbs do.
            bool isVerbal = xpos.Contains("五段", StringComparison.Ordinal);
            return (isVerbal ? endsInU : (endsInU && last != 'く') || "ただいんき".Contains(last))
                ? Auxiliary.Final
                : Auxiliary.Continuing;
        }

        return upos switch
        {
            "VERB" => Verb.Stem,
            "ADJ" => Adjective.Stem,
            "AUX" => Auxiliary.Stem,
            _ => null,
        };

        bool Is(string prefix) => xpos.StartsWith(prefix, StringComparison.Ordinal);
    }

    private sealed class Forms(string name)
    {
        public string Final { get; } = name + ":終止";

        public string Continuing { get; } = name + ":連用";

        public string Attributive { get; } = name + ":連体";

        public string Stem { get; } = name + ":語幹";
    }
}
