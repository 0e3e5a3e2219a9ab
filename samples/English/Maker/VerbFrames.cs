using System.Text.RegularExpressions;

namespace Leftcorner.Samples.English.Maker;

/// <summary>Writes a frame for each shape of each verb, in the paper's verb categories.</summary>
internal static partial class VerbFrames
{
    /// <summary>A verb that VerbNet lacks keeps the general frames unless the treebank uses it this often.</summary>
    private const int FewestUses = 15;

    private const int MostPrepositionSlots = 8;

    /// <summary>The verbs that the lines of a grammar give frames.</summary>
    public static HashSet<string> WrittenIn(IEnumerable<string> grammar) =>
        [
            .. grammar
                .Select(line => WrittenVerb().Match(line))
                .Where(match => match.Success)
                .Select(match => match.Groups[1].Value),
        ];

    public static IEnumerable<string> Lines(
        List<VerbSense> verbNet,
        List<TreebankWord> treebank,
        HashSet<string> written
    )
    {
        var senses = verbNet.ToLookup(sense => sense.Verb);
        var uses = treebank
            .Where(word => word.Upos == "VERB" && GrammarText.IsPlain(word.Lemma))
            .ToLookup(word => word.Lemma);
        var verbs = verbNet
            .Where(sense => sense.Particle is null)
            .Select(sense => sense.Verb)
            .Union(uses.Where(same => same.Count() >= FewestUses).Select(same => same.Key))
            .Except(written);
        return GrammarText.Grouped(
            "frame",
            verbs
                .Order(StringComparer.Ordinal)
                .SelectMany(verb =>
                    Endings(verb, new(verb, senses[verb], [.. uses[verb]]))
                        .Select(ending => (GrammarText.Head("verb", verb), ending))
                )
        );
    }

    private static IEnumerable<string> Endings(string verb, Valency valency)
    {
        string agent = $"subject{(valency.NeedsAnimateSubject ? DeepCases.Animate : "")} => agent";
        return valency
            .Shapes.OrderBy(shape => shape.Key.Objects)
            .ThenBy(shape => shape.Key.Complement)
            .SelectMany(shape =>
                FramesOf(shape.Key, shape.Value)
                    .Select(frame => (frame.Category, frame.Slots, Class: shape.Value, Cost: CostOf(shape.Key)))
            )
            .DistinctBy(frame => frame.Slots)
            .Select(frame =>
                $" as {frame.Category}{(frame.Class is null ? "" : $" means \"{frame.Class}\"")}{GrammarText.Cost(frame.Cost)}: {frame.Slots}"
            );

        double CostOf(Shape shape) => shape is (0, Complement.None) && valency.IsMostlyTransitive ? 0.4 : 0;

        IEnumerable<(string Category, string Slots)> FramesOf(Shape shape, string? verbClass) =>
            shape switch
            {
                (0, Complement.None) when valency.IsInchoative =>
                [
                    ("iv", $"{agent} cost 0.2{Marked(valency, 0)}"),
                    ("iv", $"subject(#inanimate) => object{Marked(valency, 0, "object")}"),
                ],
                (0, Complement.None) => [("iv", agent + Marked(valency, 0))],
                (1, Complement.None) when valency.TakesInstrumentAsSubject =>
                [
                    ("tv", $"{agent} cost 0.1, (subject(#tool) => instrument skip(agent)), object{Marked(valency, 1)}"),
                ],
                (1, Complement.None) => [("tv", $"{agent}, object{Marked(valency, 1)}")],

                // "Call her a taxi" differs from "call her a fool" only in the noun.
                (2, _) =>
                [
                    (
                        "dv",
                        $"{agent}, indirect{DeepCases.Animate} => goal, object{(valency.Shapes.ContainsKey(new(1, Complement.Noun)) ? "(#inanimate)" : "")}{Marked(valency, 2, "goal")}"
                    ),
                ],
                (0, Complement.Clause) => [("tv", $"{agent}, complement(proposition|quotation) => object")],
                (0, Complement.Gerund) => [("tv", $"{agent}, complement(gerund) => object")],
                (_, Complement.Clause) =>
                [
                    ("dv", $"{agent}, object{DeepCases.Animate} => goal, complement(proposition|quotation) => object"),
                ],
                (0, Complement.Infinitive or Complement.Being) => [("iv", $"{agent}, {Infinitive(shape, verbClass)}")],
                (_, Complement.Infinitive or Complement.Being) =>
                [
                    (
                        "vv",
                        $"{agent}, object, {Infinitive(shape, verbClass)}{(verb == "promise" ? " actor(agent)" : "")}"
                    ),
                ],
                (0, var complement) => [("iv", $"subject => object, complement({KindsOf(complement)}) => attribute")],
                (_, var complement) =>
                [
                    (
                        "xv",
                        $"{agent}, object, complement({KindsOf(complement)}) => {(complement == Complement.Gerund ? "attribute" : "result")}"
                    ),
                ],
            };

        string Infinitive(Shape shape, string? verbClass) =>
            shape.Complement == Complement.Being
                ? "infinitive(predicative) => complement"
                : $"infinitive => {DeepCases.OfInfinitive(verb, verbClass, shape.Objects > 0)} cost 0.1";
    }

    private static string KindsOf(Complement complement) =>
        complement switch
        {
            Complement.Noun => "designation|attribution",
            Complement.Gerund => "gerund",
            _ => "attribution",
        };

    /// <summary>The prepositional slots, but for a role that is taken. Anything can be done for someone.</summary>
    private static string Marked(Valency valency, int objects, string? taken = null) =>
        string.Concat(
            valency
                .Slots(objects > 0)
                .Where(slot => slot.Slot != DeepCases.Beneficiary || objects == 0)
                .Concat(objects > 0 ? [("for", DeepCases.Beneficiary, Valency.Usual, false)] : [])
                .Where(slot => slot.Slot.Role != taken && !(slot.Slot.Swaps && objects == 2))
                .GroupBy(slot => (slot.Slot, slot.Cost, slot.IsExpected), slot => slot.Marker)
                .OrderBy(same => same.Key.Cost)
                .ThenBy(same => same.Key.Slot.Role, StringComparer.Ordinal)
                .Take(MostPrepositionSlots)
                .Select(same =>
                {
                    var (slot, cost, isExpected) = same.Key;
                    string text =
                        $"{GrammarText.Markers(same)}{slot.Condition} => {slot.Role}{(slot.Swaps ? " swap(object)" : "")}{GrammarText.Cost(cost)}";
                    return isExpected ? $", [{text}]" : $", ({text})";
                })
        );

    [GeneratedRegex(@"^frame verb@(\w+)")]
    private static partial Regex WrittenVerb();
}
