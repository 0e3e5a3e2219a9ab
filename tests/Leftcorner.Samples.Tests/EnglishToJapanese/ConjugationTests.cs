using EnglishToJapanese.Inflection;

namespace Leftcorner.Samples.Tests.EnglishToJapanese;

public class ConjugationTests
{
    private static readonly string[] Forms =
    [
        "not plain",
        "polite",
        "te",
        "ta",
        "ba",
        "volitional",
        "imperative",
        "passive plain",
        "causative plain",
        "potential plain",
    ];

    [Theory]
    [InlineData("買う", "買わない 買います 買って 買った 買えば 買おう 買え 買われる 買わせる 買える")]
    [InlineData("書く", "書かない 書きます 書いて 書いた 書けば 書こう 書け 書かれる 書かせる 書ける")]
    [InlineData("泳ぐ", "泳がない 泳ぎます 泳いで 泳いだ 泳げば 泳ごう 泳げ 泳がれる 泳がせる 泳げる")]
    [InlineData("話す", "話さない 話します 話して 話した 話せば 話そう 話せ 話される 話させる 話せる")]
    [InlineData("待つ", "待たない 待ちます 待って 待った 待てば 待とう 待て 待たれる 待たせる 待てる")]
    [InlineData("死ぬ", "死なない 死にます 死んで 死んだ 死ねば 死のう 死ね 死なれる 死なせる 死ねる")]
    [InlineData("遊ぶ", "遊ばない 遊びます 遊んで 遊んだ 遊べば 遊ぼう 遊べ 遊ばれる 遊ばせる 遊べる")]
    [InlineData("読む", "読まない 読みます 読んで 読んだ 読めば 読もう 読め 読まれる 読ませる 読める")]
    [InlineData("帰る", "帰らない 帰ります 帰って 帰った 帰れば 帰ろう 帰れ 帰られる 帰らせる 帰れる")]
    [InlineData(
        "しゃべる",
        "しゃべらない しゃべります しゃべって しゃべった しゃべれば しゃべろう しゃべれ しゃべられる しゃべらせる しゃべれる"
    )]
    [InlineData("行く", "行かない 行きます 行って 行った 行けば 行こう 行け 行かれる 行かせる 行ける")]
    [InlineData("問う", "問わない 問います 問うて 問うた 問えば 問おう 問え 問われる 問わせる 問える")]
    [InlineData(
        "なさる",
        "なさらない なさいます なさって なさった なされば なさろう なさい なさられる なさらせる なされる"
    )]
    [InlineData("食べる", "食べない 食べます 食べて 食べた 食べれば 食べよう 食べろ 食べられる 食べさせる 食べられる")]
    [InlineData("見る", "見ない 見ます 見て 見た 見れば 見よう 見ろ 見られる 見させる 見られる")]
    [InlineData(
        "勉強する",
        "勉強しない 勉強します 勉強して 勉強した 勉強すれば 勉強しよう 勉強しろ 勉強される 勉強させる 勉強できる"
    )]
    [InlineData("愛する", "愛さない 愛します 愛して 愛した 愛すれば 愛しよう 愛しろ 愛される 愛させる 愛せる")]
    [InlineData("来る", "来ない 来ます 来て 来た 来れば 来よう 来い 来られる 来させる 来られる")]
    [InlineData(
        "持ってくる",
        "持ってこない 持ってきます 持ってきて 持ってきた 持ってくれば 持ってこよう 持ってこい 持ってこられる 持ってこさせる 持ってこられる"
    )]
    [InlineData("ある", "ない あります あって あった あれば あろう あれ")]
    [InlineData("高い", "高くない 高いです 高くて 高かった 高ければ 高かろう")]
    [InlineData("いい", "よくない いいです よくて よかった よければ よかろう")]
    [InlineData("かわいい", "かわいくない かわいいです かわいくて かわいかった かわいければ かわいかろう")]
    [InlineData("静かな", "静かではない 静かです 静かで 静かだった 静かであれば 静かだろう")]
    [InlineData("病気の", "病気ではない 病気です 病気で 病気だった 病気であれば 病気だろう")]
    public void EachClassHasItsParadigm(string word, string paradigm) =>
        Assert.Equal(
            paradigm.Split(' '),
            Forms.Take(paradigm.Split(' ').Length).Select(form => Conjugator.Inflect(word, form.Split(' ')))
        );

    [Theory]
    [InlineData("食べる", "passive not past polite", "食べられませんでした")]
    [InlineData("読む", "potential not past plain", "読めなかった")]
    [InlineData("読む", "not potential polite", "読めません")]
    [InlineData("行く", "want not past polite", "行きたくありませんでした")]
    [InlineData("走る", "progressive past plain", "走っていた")]
    [InlineData("行く", "not te", "行かないで")]
    [InlineData("行く", "not not plain", "行かない")]
    [InlineData("知っている", "not polite", "知りません")]
    [InlineData("わかる", "potential plain", "わかる")]
    [InlineData("高い", "excess plain", "高すぎる")]
    [InlineData("静かな", "not past polite", "静かではありませんでした")]
    [InlineData("静かな", "act te", "静かにして")]
    [InlineData("静かな", "attributive", "静かな")]
    public void StepsChain(string word, string form, string expected) =>
        Assert.Equal(expected, Conjugator.Inflect(word, form.Split(' ')));

    [Theory]
    [InlineData("pluperfect")]
    [InlineData("pluperfect", "plain")]
    public void AnUnknownFormIsNamed(params string[] form) =>
        Assert.Contains(
            "'pluperfect'",
            Assert.Throws<ArgumentException>(() => Conjugator.Inflect("書く", form)).Message,
            StringComparison.Ordinal
        );
}
