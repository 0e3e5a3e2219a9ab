namespace Leftcorner.Samples.English.Maker;

/// <summary>
/// A slot without its marker. If <c>Swaps</c> is set, the role goes to the direct object, and the marked phrase is the
/// object.
/// </summary>
internal sealed record Slot(string Role, string Condition = "", bool Swaps = false);

/// <summary>
/// Turns VerbNet's forty thematic roles into a few deep cases, so that paraphrases agree whichever class they come
/// from.
/// </summary>
internal static class DeepCases
{
    public const string Animate = "(#animate|name)";

    public static readonly Slot Beneficiary = new("goal", "(#animate|name|#place)");

    private static readonly Dictionary<string, string> InfinitivesByWord = new (string Role, string Words)[]
    {
        (
            "intention",
            "design intend plan mean aim hope decide promise agree refuse choose offer try attempt want wish ask tell"
        ),
        ("abstract_object", "need serve have"),
        ("explanation", "tend seem appear happen prove turn"),
        ("sufficiency", "suffice"),
        ("cause", "let help get lead cause"),
        ("purpose", "go come use work take call stop wait pay"),
    }
        .SelectMany(meaning => meaning.Words.Split(' ').Select(word => (word, meaning.Role)))
        .ToDictionary();

    public static bool IsGoal(string role) => role is "Recipient" or "Destination" or "Goal" or "Beneficiary";

    /// <summary>
    /// The slot for one marker of a pattern's prepositional phrase, or null if it is no more than any verb can take.
    /// </summary>
    public static Slot? Of(Pattern pattern, string marker, string role) =>
        (Object: pattern.Objects.LastOrDefault(), role, marker) switch
        {
            (_, _, "by") => null,
            ({ } direct, "Theme", "with") when IsGoal(direct) => new("goal", Swaps: true),
            ("Source", "Theme", "of" or "out of") or ("Material", "Product", "into") => new("source", Swaps: true),
            (null, "Theme" or "Patient" or "Stimulus" or "Eventuality", _) => new("object"),
            (_, "Theme" or "Stimulus" or "Topic", "about" or "on" or "of" or "over" or "concerning" or "regarding") =>
                new("topic"),
            (_, _, "for") when IsGoal(role) => Beneficiary,
            (
                _,
                _,
                not (
                    "from"
                    or "out of"
                    or "off"
                    or "through"
                    or "across"
                    or "along"
                    or "past"
                    or "up"
                    or "down"
                    or "with"
                    or "before"
                )
            ) when IsGoal(role) => new("goal"),
            (_, "Source" or "Initial_Location" or "Initial_State" or "Material", "from" or "out of" or "off") => new(
                "source"
            ),
            (
                _,
                "Trajectory"
                    or "Path",
                "through"
                    or "across"
                    or "along"
                    or "past"
                    or "over"
                    or "around"
                    or "up"
                    or "down"
            ) => new("path"),
            (_, "Instrument", "with") => new("instrument", "(#tool)"),
            (_, "Result" or "Product", "into" or "as") => new("result"),
            (_, "Attribute", "as") => new("attribute"),
            (_, "Attribute" or "Theme" or "Eventuality", "for") => new("reason"),
            (_, "Asset" or "Value" or "Extent", _) => new("amount", "(#money|quantity)"),
            (_, "Co-Agent", "with") => new("companion", Animate),
            (_, "Co-Theme" or "Co-Patient", "with" or "against") => new("counterpart"),
            _ => null,
        };

    /// <summary>Whether the verb is listed here as one whose own meaning needs an infinitive.</summary>
    public static bool GovernsInfinitive(string verb) =>
        InfinitivesByWord.GetValueOrDefault(verb) is not (null or "purpose" or "cause");

    /// <summary>What a verb's infinitive means, in the classes of the paper's section 2.4.</summary>
    public static string OfInfinitive(string verb, string? verbClass, bool hasObject) =>
        InfinitivesByWord.GetValueOrDefault(verb)
        ?? verbClass?.Split('-')[0] switch
        {
            "intend"
            or "wish"
            or "want"
            or "try"
            or "promise"
            or "order"
            or "urge"
            or "beg"
            or "advise"
            or "instr_communication"
            or "transfer_mesg" => "intention",
            "seem" or "appear" or "occur" => "explanation",
            "compel" or "allow" or "engender" or "lure" or "stimulate" or "bully" or "trick" or "help" => "cause",
            _ => hasObject && verbClass is not null ? "complement" : "abstract_object",
        };
}
