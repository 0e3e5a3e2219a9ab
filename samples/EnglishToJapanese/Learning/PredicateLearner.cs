using static EnglishToJapanese.Learning.GrammarFile;

namespace EnglishToJapanese.Learning;

/// <summary>
/// Learns what verbs and adjectives take: their frames, each with its translation and cost, and their tails. A tail is
/// the fixed words that follow, as in "give <i>up</i>", "take <i>care of</i>" and "afraid <i>of</i>".
/// </summary>
internal sealed class PredicateLearner(Corpus corpus, WordLearner lexicon)
{
    private const int LongestTail = 4,
        SayOfAPartner = 2;
    private const string Possessives = "<\"my\" | \"your\" | \"his\" | \"her\" | \"our\" | \"their\">";
    private const string Reflexives =
        "<\"myself\" | \"yourself\" | \"himself\" | \"herself\" | \"ourselves\" | \"themselves\">";

    private static readonly string[] Separable = ["up", "down", "out", "off", "on", "in", "away", "back", "over"];

    private readonly Tally<(string Frame, string Lemma)> frames = new();
    private readonly Tally<(bool Adjective, string Lemma, string Tail, bool Transitive)> tails = new();
    private readonly Dictionary<(string Lemma, string Tail), HashSet<string>> spellings = [];
    private readonly Dictionary<(string Verb, string? Partner), int> partners = [];
    private readonly Dictionary<(string Lemma, string Tail), string> tailNouns = [];

    /// <summary>
    /// The noun phrases that follow a verb with no preposition, leaving out times such as "last night".
    /// </summary>
    public static List<EnglishWord> Objects(EnglishWord verb) =>
        verb.Dependents.FindAll(word =>
            word.Index > verb.Index
            && word.IsNominal
            && word.Preposition is null
            && !word.HasCopula
            && !word.IsDay
            && word.Lemma != "home"
            && !word.Has("last")
            && !word.Has("next")
            && !word.Has("every")
            && word.Lemma is not ("morning" or "afternoon" or "evening")
        );

    public void Observe(SentencePair pair, EnglishWord word)
    {
        bool adjective = word.Pos == Pos.Adj || (word.IsPassive && word.Has("be"));
        if ((word.Pos != Pos.Verb && !adjective) || (word.Pos == Pos.Adj && word.Head?.Pos == Pos.Noun))
        {
            return;
        }

        string lemma = adjective ? word.Text : word.Lemma;
        var objects = adjective ? [] : Objects(word);
        var complement = word.Dependents.Find(next =>
            next.Index > word.Index
            && (next.Pos is Pos.Verb or Pos.Adj || next.HasCopula)
            && !next.Dependents.Exists(mark =>
                mark.Index < next.Index
                && (
                    mark.Tag is "CCONJ" or "PUNCT"
                    || mark.FineTag[0] == 'W'
                    || (mark.Tag is "SCONJ" or "ADP" && mark.Text != "that")
                )
            )
        );
        string? own = word.Has("can") ? null : pair.AsPredicate(pair.Find(word), word, adjective);
        string? kind =
            complement is null ? null
            : complement.Has("to") ? "Inf"
            : complement.HasSubject ? "That"
            : complement.FineTag == "VBG" ? "Ger"
            : complement.Pos == Pos.Adj ? "Adj"
            : null;
        if (kind == "Inf" && lemma is "want" or "wish" or "have" or "seem" or "appear" or "use" or "able" or "unable")
        {
            // The written grammar says these with an ending.
            return;
        }

        if (kind is not null)
        {
            var rendering = pair.AsGovernor(word, complement!);
            frames.Add(
                (
                    (
                        adjective ? "A"
                        : objects.Count > 0 ? "VObj"
                        : "V"
                    ) + kind,
                    lemma
                ),
                rendering is null ? null : rendering with { Particle = pair.ParticleOf(objects.FirstOrDefault()) }
            );
            return;
        }

        if (!adjective && !word.IsPassive)
        {
            bool gap = word.Head?.Pos == Pos.Noun || word.Has("what");

            own = DependsOnObject(lemma, own) ? null : own;

            // A frame's translation serves where no pattern does, so it is the one that goes with the most partners. A
            // set phrase has one say.
            var partner = objects.LastOrDefault() ?? pair.Words.ElementAtOrDefault(word.Index + 1);
            bool phrasal = word.Dependents.Exists(next => next.Index > word.Index && Separable.Contains(next.Text));
            partners.Increase((lemma, partner?.Lemma));
            own =
                phrasal
                || (partners[(lemma, partner?.Lemma)] > SayOfAPartner && partner?.Tag != "PUNCT")
                || (objects.Count == 1 && pair.Find(objects[0]) is null && objects[0].Pos is not null)
                    ? null
                    : own;
            frames.Add(
                (
                    objects.Count > 1 ? "VD"
                    : objects.Count == 1 || gap ? "VT"
                    : "VI",
                    lemma
                ),
                own,
                pair.ParticleOf(objects.FirstOrDefault())
            );
        }

        for (
            int last = word.Index + 1;
            last <= word.Index + LongestTail && last < pair.Words.Length && CanBeFixed(pair.Words[last]);
            last++
        )
        {
            ObserveTail(pair, word, adjective, last, objects);
        }
    }

    public void Write(GrammarFile words, GrammarFile patterns)
    {
        foreach (
            var ((frame, lemma), best, support, seen) in frames
                .Choices()
                .Where(choice => IsKnown(choice.Key.Frame[0] == 'A', choice.Key.Lemma))
        )
        {
            string head = $"V(E, F)@{Word(lemma)}",
                word = Word(best.Word);
            double cost = Cost(seen, Math.Max(seen, lexicon.Seen(Pos.Verb, lemma)));
            if (frame is "VI" or "VT" or "VD")
            {
                word = support >= 2 ? word : Word(lexicon.Default(Pos.Verb, lemma)!);
                if (frame != "VD" || (seen >= 3 && cost < 3.5))
                {
                    words.Add(
                        "What verbs take",
                        $"{frame}(E, F{(frame == "VT" ? ", " + (support >= 2 ? best.Fit(best.Particle, "を") : "を") : "")}) --> {head} => V@{word}",
                        cost
                    );
                }
            }
            else if (support >= 1.8 && support >= 0.08 * seen && cost < 4 && IsFrame(frame, lemma, best.Link))
            {
                patterns.Add(
                    "Complements",
                    frame switch
                    {
                        "VInf" => $"VInf(E, F, {best.Link}) --> ^{head}, To => To@\"\" V@{word}",
                        "AInf" => $"AInf(F, {best.Link}) --> ^A(F)@{Word(lemma)}, To => To@\"\" A@{word}",
                        "AThat" => $"AThat(F, {best.Link}) --> A(F)@{Word(lemma)} => A@{word}",
                        "VObjInf" or "VObjAdj" =>
                            $"{frame}(E, F, {best.Link}, {best.Particle ?? (frame == "VObjInf" ? "に" : "を")}) --> {head} => V@{word}",
                        _ => $"{frame}(E, F, {best.Link}) --> {head} => V@{word}",
                    },
                    frame[0] == 'A' ? 0.5 : cost / 2
                );
            }
        }

        foreach (
            var ((adjective, lemma, tail, transitive), best, support, seen) in tails
                .Choices()
                .Where(choice => IsKnown(choice.Key.Adjective, choice.Key.Lemma))
        )
        {
            int occurrences = Math.Max(seen, spellings[(lemma, tail)].Sum(text => corpus.Count(lemma, text)));
            bool literal =
                tailNouns.TryGetValue((lemma, tail), out string? noun)
                && best.Word.Contains(noun, StringComparison.Ordinal)
                && !transitive;
            bool setting =
                !adjective
                && transitive
                && tail is "in" or "at" or "on"
                && best.Particle == "で"
                && best.Word == lexicon.Default(Pos.Verb, lemma);
            bool sentence = spellings[(lemma, tail)].Any(text => corpus.HasSentence($"{lemma} {text}"));
            if (
                support < (occurrences == 1 ? 1 : 1.5)
                || support < 0.15 * occurrences
                || seen < 0.2 * occurrences
                || sentence
                || setting
                || (literal && support < 3)
                || (occurrences == 1 && !Separable.Contains(tail))
            )
            {
                continue;
            }

            string category = adjective ? "A" : "V",
                values = adjective ? "F" : "E, F",
                particle = best.Fit(
                    best.Particle,
                    !adjective && ((Separable.Contains(tail) && tail is not ("in" or "on")) || best.Particle == "の")
                        ? "を"
                        : "に"
                );
            string mother = transitive ? $"{category}T({values}, {particle})"
                : adjective ? "AP(F)"
                : "VI(E, F)",
                target = $"Tail@\"\" {category}@{Word(best.Word)}";
            double cost = Cost(seen, occurrences) / 2;
            patterns.Add(
                adjective ? "Adjectives with fixed words" : "Verbs with fixed words",
                $"{mother} --> ^{category}({values})@{Word(lemma)}, Tail@{Word(tail)} => {target}",
                cost
            );
            if (transitive && !adjective && Separable.Contains(tail) && particle == "を")
            {
                patterns.Add(
                    "Verbs with fixed words",
                    $"VP(E, F, S) --> ^V(E, F)@{Word(lemma)}, NP(S), Particle@{tail} => NP \"を\" Particle V@{Word(best.Word)}",
                    cost + 1
                );
            }

            words.Add(
                "Tails: the fixed words of patterns",
                $"Tail --> {string.Join(", ", tail.Split(' ').Select((text, i) => Daughter(text, i == 0 ? "@" + Word(tail) : "")))} => \"\""
            );
        }
    }

    private static string Daughter(string text, string lemma) =>
        text switch
        {
            "one's" => Possessives.Replace("\" ", $"\"{lemma} ").Replace("\">", $"\"{lemma}>"),
            "oneself" => Reflexives.Replace("\" ", $"\"{lemma} ").Replace("\">", $"\"{lemma}>"),
            _ => Quote(text) + lemma,
        };

    /// <summary>
    /// くれる and くださる are giving to the speaker, and する and なる get their sense from a noun. Patterns say where they fit.
    /// </summary>
    private static bool DependsOnObject(string verb, string? word) =>
        (verb, word)
            is
                (_, "くれる" or "くださる" or "下さる")
                or
                (not ("do" or "play"), "する")
                or
                (not "become", "なる");

    private static bool CanBeFixed(EnglishWord word) =>
        word.Text.All(char.IsAsciiLetter)
        && word.Tag is not ("CCONJ" or "NUM" or "AUX")
        && word.FineTag[0] != 'W'
        && !word.IsNegative
        && !word.IsDay
        && (word.Tag != "PRON" || word.Text == "it" || Generalised(word) != word.Text);

    private static string Generalised(EnglishWord word) =>
        word.FineTag == "PRP$" && Possessives.Contains(Quote(word.Text), StringComparison.Ordinal) ? "one's"
        : Reflexives.Contains(Quote(word.Text), StringComparison.Ordinal) ? "oneself"
        : word.Text;

    /// <summary>
    /// Leaves out misreadings: an object taken for an adjective, as in "study English", and a passive taken for one, as
    /// in "was told to".
    /// </summary>
    private bool IsFrame(string frame, string lemma, string form) =>
        frame switch
        {
            "AGer" or "AAdj" or "VObjThat" or "VObjGer" => false,
            "VAdj" or "VObjAdj" => form != "stem",
            "AInf" or "AThat" => lexicon.Default(Pos.Adj, lemma) is not null || form is "te" or "volitional",
            _ => true,
        };

    private bool IsKnown(bool adjective, string lemma) =>
        adjective ? lexicon.IsAdjective(lemma) : lexicon.Default(Pos.Verb, lemma) is not null;

    /// <summary>
    /// A tail holds whole dependents, and perhaps the preposition of the phrase after them, which is then its object.
    /// </summary>
    private void ObserveTail(SentencePair pair, EnglishWord head, bool adjective, int last, List<EnglishWord> objects)
    {
        var tail = pair.Words[(head.Index + 1)..(last + 1)];
        var open = tail[^1] is { Tag: "ADP" or "SCONJ", Head: { } next } && next.Index > last ? next : null;
        bool Inside(EnglishWord? word) => word is not null && word.Index >= head.Index && word.Index <= last;
        if (
            tail.SkipLast(open is null ? 0 : 1)
                .Any(word =>
                    !Inside(word.Head)
                    || word.Dependents.Exists(below => !Inside(below) && below != open && below.Tag != "PUNCT")
                )
            || (open is not null && !Inside(open.Head))
            || tail is [{ Text: "it" }] or [{ Text: "it" }, _]
        )
        {
            return;
        }

        open ??= objects.Find(word => word.Index > last);
        var stretch = pair.Find(head.Index, last);
        var content = Array.FindAll(tail, word => word.Pos is not null && !Separable.Contains(word.Text));
        string? word = head.Has("can") ? null : pair.AsPredicate(stretch, head, adjective);

        // A word whose sense is not in the rendering would be lost. One that is not linked has to be known as part of
        // an idiom by its frequency.
        string text = pair.Text(head.Index + 1, last),
            lemma = adjective ? head.Text : head.Lemma,
            key = string.Join(' ', tail.Select(Generalised));
        word = content.Any(part =>
            pair.Find(part) is null && (part.Pos == Pos.Adj && content.Length > 1 || corpus.Count(lemma, text) < 5)
        )
            ? null
            : word;
        tails.Add((adjective, lemma, key, open is not null), word, pair.ParticleOf(open));
        spellings.At((lemma, key)).Add(text);
        if (content.LastOrDefault() is { } noun && lexicon.Default(noun.Pos!.Value, noun.Lemma) is { } translation)
        {
            tailNouns[(lemma, key)] = translation;
        }
    }
}
