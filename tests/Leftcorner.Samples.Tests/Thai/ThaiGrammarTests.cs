using Leftcorner.Samples.Thai;
using static Leftcorner.Samples.Tests.Thai.Tagged;

namespace Leftcorner.Samples.Tests.Thai;

/// <summary>The grammar alone, with no guide. Numbers are those of Vorasucha and Tanaka's paper.</summary>
public class ThaiGrammarTests
{
    private static readonly ThaiParser Parser = new();

    private static readonly Dictionary<string, string> Phrases = new()
    {
        ["mn"] = "แมว/NOUN",
        ["count"] = "สอง/NUM ตัว/NOUN",
        ["sbv"] = "ดำ/ADJ",
        ["df"] = "นี้/DET",
        ["sl"] = "ฉัน/PRON นอน/VERB",
        ["ps"] = "ใน/ADP บ้าน/NOUN",
        ["pp"] = "กับ/ADP แม่/NOUN",
        ["pt"] = "เมื่อ/ADP เช้า/NOUN",
    };

    [Theory]
    [InlineData("ครู/NOUN", "0:root")]
    [InlineData("นอน/VERB", "0:root")]
    [InlineData("เขา/PRON ครู/NOUN", "2:nsubj 0:root")]
    [InlineData("เกิด/VERB พายุ/NOUN", "0:root 1:nsubj")]
    [InlineData("ฝน/NOUN ตก/VERB", "2:nsubj 0:root")]
    [InlineData("กิน/VERB ข้าว/NOUN", "0:root 1:obj")]
    [InlineData("ให้/VERB ขนม/NOUN เด็ก/NOUN", "0:root 1:obj 1:iobj")]
    [InlineData("ฉัน/PRON กิน/VERB ข้าว/NOUN", "2:nsubj 0:root 2:obj")]
    [InlineData("ข้าว/NOUN ฉัน/PRON กิน/VERB", "3:obj 3:nsubj 0:root")]
    [InlineData("เด็ก/NOUN ฉัน/PRON ให้/VERB ขนม/NOUN", "3:obj 3:nsubj 0:root 3:obj")]
    [InlineData("ฉัน/PRON ให้/VERB ขนม/NOUN เด็ก/NOUN", "2:nsubj 0:root 2:obj 2:iobj")]
    [InlineData("ขนม/NOUN ฉัน/PRON ให้/VERB เด็ก/NOUN", "3:obj 3:nsubj 0:root 3:iobj")]
    public void The_twelve_sentence_patterns_of_2_2_are_analysed(string sentence, string arcs) =>
        Assert.Contains(arcs, Parser.Parse(Words(sentence)).Trees.Select(Arcs));

    [Fact]
    public void The_noun_phrases_of_2_3_are_the_orders_that_begin_with_the_main_noun() =>
        Assert.All(Orders(["mn", "count", "sbv", "df"]).Where(order => order.Contains("mn")), order =>
            Assert.Equal(order[0] == "mn", HasDaughters("np", order))
        );

    [Fact]
    public void The_phrases_of_2_6_move_freely()
    {
        var orders = Orders(["sl", "ps", "pp", "pt"]).Where(order => order.Contains("sl")).ToList();

        Assert.Equal(49, orders.Count);
        Assert.All(orders, order => Assert.True(HasDaughters("s", order)));
    }

    [Theory]
    [InlineData("แมว", "ตัว")]
    [InlineData("ครู", "คน")]
    [InlineData("รถ", "คัน")]
    [InlineData("หนังสือ", "เล่ม")]
    [InlineData("บ้าน", "หลัง")]
    public void A_noun_is_counted_by_its_own_classifier_or_a_general_one(string noun, string classifier) =>
        Assert.Equal(
            [classifier, "ชนิด"],
            "ตัว คน คัน เล่ม หลัง ชนิด"
                .Split(' ')
                .Where(other =>
                    Parser.Parse(Words($"{noun}/NOUN สอง/NUM {other}/NOUN"), new() { Start = "np" }).Success
                )
        );

    [Theory]
    [InlineData("ฉัน/PRON จะ/AUX ไป/VERB", "ฉัน/PRON ไป/VERB จะ/AUX")]
    [InlineData("ฉัน/PRON ก็/ADV ไป/VERB", "ฉัน/PRON ไป/VERB ก็/ADV")]
    [InlineData("ฉัน/PRON ไม่/ADV ไป/VERB", "ไป/VERB ฉัน/PRON ไม่/ADV")]
    [InlineData("ฉัน/PRON ไป/VERB ไม่/ADV ได้/AUX", "ฉัน/PRON ไป/VERB ได้/AUX ไม่/ADV")]
    [InlineData("คุณ/PRON ไป/VERB หรือ/CCONJ ไม่/ADV", "คุณ/PRON ไป/VERB ไม่/ADV หรือ/CCONJ")]
    [InlineData("เขา/PRON นอน/VERB ใน/ADP บ้าน/NOUN", "เขา/PRON นอน/VERB บ้าน/NOUN ใน/ADP")]
    [InlineData("คุณ/PRON ไป/VERB ไหม/PART", "ไหม/PART คุณ/PRON ไป/VERB")]
    [InlineData("พ่อ/NOUN และ/CCONJ แม่/NOUN มา/VERB", "พ่อ/NOUN แม่/NOUN มา/VERB และ/CCONJ")]
    [InlineData("ปลา/NOUN ที่/PRON แม่/NOUN ซื้อ/VERB", "ที่/PRON ปลา/NOUN แม่/NOUN ซื้อ/VERB")]
    [InlineData("เขา/PRON บอก/VERB ว่า/SCONJ ฝน/NOUN ตก/VERB", "เขา/PRON บอก/VERB ฝน/NOUN ตก/VERB ว่า/SCONJ")]
    [InlineData("เขา/PRON เป็น/AUX ครู/NOUN", "เขา/PRON ครู/NOUN เป็น/AUX")]
    public void A_word_out_of_its_place_is_rejected(string right, string wrong) =>
        Assert.Equal((true, false), (Parser.Parse(Words(right)).Success, Parser.Parse(Words(wrong)).Success));

    [Theory]
    [InlineData("ซื้อ/VERB", true)]
    [InlineData("ป่วย/VERB", false)]
    public void A_gap_passes_up_from_a_transitive_verb_in_a_deeper_clause(string verb, bool hasGap) =>
        Assert.Equal(
            hasGap,
            Parser
                .Parse(Words($"ที่/PRON ฉัน/PRON อนุญาต/VERB ให้/SCONJ แม่/NOUN {verb}"), new() { Start = "relative" })
                .Trees.Select(Arcs)
                .Contains("3:obj 3:nsubj 0:root 6:mark 6:nsubj 3:ccomp")
        );

    private static bool HasDaughters(string category, string[] order) =>
        Parser
            .Parse(Words(string.Join(' ', order.Select(name => Phrases[name]))), new() { Start = category })
            .Trees.Any(tree => tree.Children.Select(child => child.Category).SequenceEqual(order));

    /// <summary>Every order of every subset.</summary>
    private static IEnumerable<string[]> Orders(string[] names) =>
        names
            .SelectMany(first =>
                Orders([.. names.Where(name => name != first)]).Select(rest => (string[])[first, .. rest])
            )
            .Prepend([]);
}
