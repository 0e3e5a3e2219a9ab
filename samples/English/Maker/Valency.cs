namespace Leftcorner.Samples.English.Maker;

/// <summary>How many objects a verb takes, and which complement.</summary>
internal readonly record struct Shape(int Objects, Complement Complement);

/// <summary>All that one verb can take, merged over its VerbNet classes and its uses in the treebank.</summary>
internal sealed class Valency
{
    /// <summary>
    /// What a slot costs if a usual sense of the verb has it, and if only a rare one does. The slots that any verb has
    /// lie between.
    /// </summary>
    public const double Usual = 0.35,
        Rare = 0.9;

    private readonly List<VerbSense> senses;

    public Valency(string verb, IEnumerable<VerbSense> verbNet, List<TreebankWord> uses)
    {
        senses = [.. verbNet.OrderBy(sense => sense.Particle is not null).ThenByDescending(sense => sense.Count)];
        foreach (var (sense, pattern) in senses.SelectMany(sense => sense.Patterns.Select(pattern => (sense, pattern))))
        {
            Shapes.TryAdd(
                new(IsPrepositional(sense) ? 0 : Math.Min(2, pattern.Objects.Count), pattern.Complement),
                sense.Class
            );
        }

        // What goes to someone, or is done for them, can take that person as an indirect object.
        if (
            Plain.FirstOrDefault(sense =>
                sense.Patterns.Exists(pattern =>
                    pattern.Objects.Count == 1
                    && pattern.Phrases.Exists(phrase => phrase.Role is "Recipient" or "Beneficiary")
                )
            ) is
            { } giving
        )
        {
            Shapes.TryAdd(new(2, Complement.None), giving.Class);
        }

        if (DeepCases.GovernsInfinitive(verb))
        {
            Shapes.TryAdd(new(verb is "design" or "tell" or "promise" ? 1 : 0, Complement.Infinitive), null);
        }

        var shapes = uses.Select(ShapeOf).ToList();
        IsMostlyTransitive =
            Shapes.ContainsKey(new(1, Complement.None))
            && shapes.Count(shape => shape == new Shape(1, Complement.None))
                >= shapes.Count(shape => shape == new Shape(0, Complement.None));

        // An infinitive can follow any verb as a purpose, so it takes more to make it part of the frame.
        foreach (var (shape, count) in shapes.OfType<Shape>().CountBy(shape => shape))
        {
            if (count >= 2 && count * (shape.Complement == Complement.Infinitive ? 30 : 100) >= uses.Count)
            {
                Shapes.TryAdd(shape, null);
            }
        }
    }

    /// <summary>Each shape, with the verb's commonest class that has it, or null if only the treebank does.</summary>
    public Dictionary<Shape, string?> Shapes { get; } = [];

    public bool IsMostlyTransitive { get; }

    public bool NeedsAnimateSubject => Plain.Any() && Plain.All(sense => sense.NeedsAnimateSubject);

    public bool TakesInstrumentAsSubject =>
        Plain.Any(sense => sense.Patterns.Exists(pattern => pattern.Subject == "Instrument"));

    /// <summary>Whether what is the object in "she broke it" can be the subject, as in "it broke".</summary>
    public bool IsInchoative =>
        Plain.Any(sense =>
            sense.Patterns.Exists(alone =>
                alone is { Subject: "Patient" or "Theme", Objects: [] }
                && sense.Patterns.Exists(caused =>
                    caused is { Subject: "Agent", Objects: [var direct] } && direct == alone.Subject
                )
            )
        );

    private IEnumerable<VerbSense> Plain => senses.Where(sense => sense.Particle is null);

    /// <summary>
    /// The prepositional slots with or without an object, commonest first. Each marker has one slot for each condition.
    /// Those that alternate with an object are half required.
    /// </summary>
    public IEnumerable<(string Marker, Slot Slot, double Cost, bool IsExpected)> Slots(bool hasObject)
    {
        bool Fits(Pattern pattern) => pattern.Objects.Count > 0 == hasObject && pattern.Complement == Complement.None;
        IEnumerable<(string Marker, Slot? Slot)> SlotsOf(Pattern pattern) =>
            pattern.Phrases.SelectMany(phrase =>
                phrase.Markers.Select(marker => (marker, DeepCases.Of(pattern, marker, phrase.Role)))
            );
        bool IsDative(string marker, Slot slot) =>
            hasObject && (marker, slot.Role) is ("to", "goal") && Shapes.ContainsKey(new(2, Complement.None));
        double total = Plain.Sum(sense => sense.Count + 1.0);
        var patterns = Plain.SelectMany(sense => sense.Patterns.Where(Fits)).ToList();
        var found = Plain
            .SelectMany(sense =>
                sense
                    .Patterns.Where(Fits)
                    .SelectMany(SlotsOf)
                    .Where(use => use.Slot is not null)
                    .Distinct()
                    .Select(use => (use, sense))
            )
            .ToList();
        var alternating = found.Where(given => given.use.Slot!.Swaps).Select(given => given.sense).ToList();
        return found
            .GroupBy(given => given.use, given => given.sense)
            .Select(same =>
                (
                    same.Key.Marker,
                    Slot: same.Key.Slot!,
                    Share: same.Sum(sense => sense.Count + 1) / total * (same.Any(alternating.Contains) ? 6 : 1)
                )
            )
            .OrderByDescending(slot => slot.Share)
            .Select(slot =>
                (
                    slot.Marker,
                    slot.Slot,
                    slot.Slot.Role == "instrument" ? 0
                    : slot.Share >= 0.3 || IsDative(slot.Marker, slot.Slot) ? Usual
                    : Rare,
                    slot.Slot.Swaps
                        || IsDative(slot.Marker, slot.Slot)
                        || patterns.TrueForAll(pattern => SlotsOf(pattern).Contains((slot.Marker, slot.Slot)))
                )
            )
            .Concat(
                senses
                    .Where(sense => !hasObject && IsPrepositional(sense))
                    .Select(sense => (Marker: sense.Particle!, Slot: new Slot("object"), Usual, false))
            )
            .DistinctBy(slot => (slot.Marker, slot.Slot.Condition));
    }

    /// <summary>As the paper says, "call for" is one transitive verb.</summary>
    private static bool IsPrepositional(VerbSense sense) =>
        sense.Particle is "for" or "after" or "at" or "with" or "upon" or "against" or "of";

    /// <summary>Null where an object may be elsewhere, as in a relative clause.</summary>
    private static Shape? ShapeOf(TreebankWord verb)
    {
        bool isPassive = verb.Has("aux:pass") || verb.Has("nsubj:pass");
        int objects = Math.Min(
            2,
            verb.Dependents.Count(dependent => dependent.Relation is "obj" or "iobj") + (isPassive ? 1 : 0)
        );
        var complement = verb.Dependents.Find(dependent => dependent.Relation is "xcomp" or "ccomp") switch
        {
            null => Complement.None,
            { Relation: "ccomp" } => Complement.Clause,
            var clause when clause.Has("cop") => Complement.Being,
            var clause when clause.Has("mark") || clause.Xpos == "VB" => Complement.Infinitive,
            { Xpos: "VBG" } => Complement.Gerund,
            { Upos: "NOUN" or "PROPN" } => Complement.Noun,
            _ => Complement.Adjective,
        };
        return
            objects == 0
            && (verb.Relation is "acl" or "acl:relcl" or "amod" or "conj" || (verb.Xpos == "VBN" && !verb.Has("aux")))
            ? null
            : new(objects, complement);
    }
}
