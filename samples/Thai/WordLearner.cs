using System.Globalization;
using System.Text;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Thai;

/// <summary>
/// Learns the lexicon: for each part of speech, the words whose features are not the defaults of Thai.id.
/// </summary>
public static class WordLearner
{
    /// <summary>So many uses show that a word does not do what it was never seen to.</summary>
    private const int Enough = 12;

    /// <summary>
    /// The classifiers that select their nouns, by the kind of thing that they count. Others, such as measures, go with
    /// any noun.
    /// </summary>
    private static readonly Dictionary<string, string> Kinds = ByKind(
        ("person", "คน ราย ท่าน ผู้ นาย"),
        ("body", "ตัว"),
        ("vehicle", "คัน ลำ"),
        ("text", "เล่ม ฉบับ"),
        ("place", "แห่ง หลัง"),
        ("piece", "ชิ้น ใบ ลูก เม็ด")
    );

    /// <summary>The classifiers among those that name no thing when they stand alone.</summary>
    private static readonly string[] OnlyClassifiers = ["ราย", "คัน", "ลำ", "เล่ม", "ฉบับ", "แห่ง", "ชิ้น"];

    /// <summary>Everyday nouns, which the treebank counts too seldom to show their kind.</summary>
    private static readonly Dictionary<string, string> EverydayNouns = ByKind(
        ("person", "ครู นักเรียน หมอ ตำรวจ ทหาร พนักงาน น้อง ผู้หญิง ผู้ชาย"),
        ("body", "หมา ปลา นก ไก่ หมู วัว ควาย ม้า ลิง เสือ งู สัตว์ เสื้อ โต๊ะ เก้าอี้"),
        ("vehicle", "รถ จักรยาน เครื่องบิน"),
        ("text", "สมุด จดหมาย หนังสือพิมพ์"),
        ("place", "บ้าน โรงเรียน โรงพยาบาล โรงแรม วัด ตลาด"),
        ("piece", "ไข่ ส้ม กระเป๋า จาน แก้ว")
    );

    /// <summary>Verbs of giving and telling. The treebank has too few indirect objects to show them all.</summary>
    private static readonly string[] Giving = ["ให้", "ส่ง", "แจก", "จ่าย", "คืน", "มอบ", "ขอ", "บอก", "ถาม", "สอน"];

    private static readonly (string Category, string Tag, Func<IReadOnlyList<Use>, string?[]> Features)[] Parts =
    [
        ("noun", "NOUN", uses =>
            [
                KindOf(uses) is { } kind ? $"kind={kind}" : null,
                Kinds.ContainsKey(uses[0].Form) ? "+sortal" : null,
                uses.Count(use => use.Relation == "obl" && use.Head?.Tag == "VERB" && !use.Has("case"))
                    is var bare
                        and > 1
                && bare * 25 >= uses.Count
                    ? "+adverbial"
                    : null,
                OnlyClassifiers.Contains(uses[0].Form)
                || Never(uses, use => use.Dependents.All(dependent => dependent.Precedes), least: 50)
                    ? "+bound"
                    : null,
                uses.Any(use => use.Relation == "compound" && use.Head?.Tag == "VERB") ? "+incorporable" : null,
            ]
        ),
        ("verb", "VERB", uses => [
                Giving.Contains(uses[0].Form) || uses.Count(use => use.Has("iobj")) > 1 ? "+ditransitive"
                : Never(uses, use => use.Has("obj")) ? "-transitive"
                : null,
                uses.Any(use => use.Dependents.Any(clause => clause.Relation == "ccomp" && !clause.Has("mark")))
                    ? "+clausal"
                    : null,
            ]),
        ("adv", "ADV", uses =>
            [
                Often(uses, use => use.Precedes && !Quantifies(use)) ? "+before" : null,
                Never(uses, use => !use.Precedes && !use.LeadsAuxiliary) ? "-after" : null,
                Often(uses, Quantifies) ? "+quantifier" : null,
                Often(uses, use => !use.Precedes && ModifiesNoun(use)) ? "+adnominal" : null,
            ]
        ),
        ("aux", "AUX", uses =>
            [
                Often(uses, use => use.Relation == "cop") ? "+copula" : null,
                Never(uses, use => use.Precedes && use.Relation != "cop") ? "-before" : null,
                Often(uses, use => !use.Precedes && use.Relation == "aux") ? "+after" : null,
            ]
        ),
        ("adj", "ADJ", uses => [Often(uses, Quantifies) ? "+quantifier" : null]),
    ];

    /// <summary>The text of Thai.words.idlp.</summary>
    public static string Learn(IEnumerable<ConlluSentence> treebank)
    {
        var words = treebank.SelectMany(Use.In).ToLookup(use => use.Tag);
        var text = new StringBuilder(
            """
            % Written by --learn-words; see README.md. Learned from UD Thai-TUD (Sriwirote, Leong, Polpanumas, Rutherford and others), CC BY-SA 4.0.
            % A word that is not listed, whether seen or not, has the default features of its part of speech.

            """
        );
        foreach (var (category, tag, features) in Parts)
        {
            var classes = words[tag]
                .GroupBy(use => use.Form)
                .GroupBy(uses => string.Join(", ", features([.. uses]).OfType<string>()), uses => uses.Key)
                .Where(group => group.Key != "")
                .ToList();
            foreach (
                var (group, number) in classes
                    .OrderBy(group => group.Key, StringComparer.Ordinal)
                    .Select((group, i) => (group, i + 1))
            )
            {
                text.Append(
                    CultureInfo.InvariantCulture,
                    $"\n{category}[{group.Key}] --> ${tag}@#{category}{number}.\nclass {category}{number}: {string.Join(",\n    ", Lines(group))}.\n"
                );
            }

            var others = Lines(classes.SelectMany(group => group)).Select(line => $"\\+ member(W, [{line}])").ToList();
            text.Append(
                others.Count == 0
                    ? $"\n{category} --> ${tag}.\n"
                    : $"\n{category} --> ${tag}(W), {{\n    {string.Join(",\n    ", others)}}}.\n"
            );
        }

        foreach (var kind in Kinds.GroupBy(pair => pair.Value, pair => pair.Key))
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"\nclassifier[kind={kind.Key}, +sortal] --> $NOUN@#{kind.Key}.\nclass {kind.Key}: {Lines(kind).Single()}.\n"
            );
        }

        var general = words["NOUN"]
            .Where(use => use.Relation == "clf" && !Kinds.ContainsKey(use.Form))
            .Select(use => use.Form)
            .Distinct()
            .ToList();
        return text.Append(
                general.Count == 0
                    ? ""
                    : $"\nclassifier --> $NOUN@#general.\nclass general: {string.Join(",\n    ", Lines(general))}.\n"
            )
            .ToString()
            .ReplaceLineEndings("\n");
    }

    private static Dictionary<string, string> ByKind(params (string Kind, string Words)[] rows) =>
        rows.SelectMany(row => row.Words.Split(' ').Select(word => (word, row.Kind))).ToDictionary();

    /// <summary>A noun that is counted with classifiers of several kinds, or never, goes with any.</summary>
    private static string? KindOf(IReadOnlyList<Use> uses) =>
        EverydayNouns.GetValueOrDefault(uses[0].Form)
        ?? (uses.SelectMany(KindsOf).Distinct().ToList() is [var kind] ? kind : null);

    /// <summary>The kinds of the classifiers that count a noun, which hang on it or on its numeral.</summary>
    private static IEnumerable<string> KindsOf(Use noun) =>
        noun
            .Dependents.SelectMany(dependent => dependent.Relation == "nummod" ? dependent.Dependents : [dependent])
            .Where(dependent => dependent.Relation == "clf")
            .Select(classifier => Kinds.GetValueOrDefault(classifier.Form))
            .OfType<string>();

    private static bool Quantifies(Use use) => use.Precedes && ModifiesNoun(use);

    private static bool ModifiesNoun(Use use) =>
        use.Head is { Tag: "NOUN" or "NUM" or "PROPN" or "PRON" } head && !head.Has("cop");

    // One use in 25 or fewer is taken for a slip of the annotation.
    private static bool Often(IReadOnlyList<Use> uses, Func<Use, bool> test) => uses.Count(test) * 25 > uses.Count;

    private static bool Never(IReadOnlyList<Use> uses, Func<Use, bool> test, int least = Enough) =>
        uses.Count >= least && uses.Count(test) * 50 <= uses.Count;

    private static IEnumerable<string> Lines(IEnumerable<string> words) =>
        words
            .Order(StringComparer.Ordinal)
            .Select(word => $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"")
            .Chunk(14)
            .Select(line => string.Join(", ", line));
}
