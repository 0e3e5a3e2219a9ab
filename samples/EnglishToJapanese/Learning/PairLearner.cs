using static EnglishToJapanese.Learning.GrammarFile;

namespace EnglishToJapanese.Learning;

/// <summary>
/// Learns pattern rules for two head words that are translated in a way of their own when they meet, and category rules
/// where several nouns of one class agree on it.
/// </summary>
internal sealed class PairLearner(WordLearner lexicon, WordNet wordNet)
{
    private const int NounsForAClass = 3;

    private readonly Tally<(string Verb, string Noun)> objects = new(),
        classObjects = new();
    private readonly Tally<(string Verb, string Preposition, string Noun)> obliques = new();
    private readonly Tally<(string Preposition, string Noun)> places = new(),
        classPlaces = new();
    private readonly Tally<(string Verb, string Preposition)> cases = new(),
        pronounCases = new();
    private readonly Tally<(string Adjective, string Noun)> modified = new();
    private readonly Tally<(Pos Pos, string Predicate, string Noun)> subjects = new();
    private readonly Tally<string> counted = new(),
        prepositions = new(),
        personalObjects = new();

    public void Observe(SentencePair pair, EnglishWord noun)
    {
        if (noun.Head is not { } head || !noun.IsNominal)
        {
            return;
        }

        var (stretch, preposition) = (pair.Find(noun), noun.Preposition);
        string? word = pair.AsNoun(stretch),
            particle = pair.ParticleOf(noun);
        string? postposition =
            preposition is not null && stretch is not null ? pair.PostpositionOf(stretch.Value, preposition) : null;
        if (head.Pos == Pos.Verb && preposition is not null && PredicateLearner.Objects(head).Count > 0)
        {
            cases.Add((head.Lemma, preposition.Text), postposition ?? particle);
        }

        string? verb = head.Has("can") ? null : pair.AsPredicate(pair.Find(head), head, head.Pos == Pos.Adj);
        if (
            (noun.IsPersonal || noun.Text == "it")
            && head.Pos == Pos.Verb
            && PredicateLearner.Objects(head) is [var pronoun]
            && pronoun == noun
        )
        {
            ObservePronoun(pair, noun, head, verb);
        }

        if (lexicon.Default(Pos.Noun, noun.Lemma) is null || noun.Pos != Pos.Noun)
        {
            return;
        }

        var both =
            word is not null
            && verb is not null
            && particle is not null
            && stretch!.Value.Last < pair.Find(head)!.Value.First
                ? new Rendering(verb, word, particle)
                : null;

        // A preposition right after its verb or adjective says more about that word than about the noun.
        if (
            preposition is not null
            && head.Pos != Pos.Noun
            && (preposition.Index != head.Index + 1 || preposition.Text is "in" or "at" or "on" or "by")
        )
        {
            prepositions.Add(preposition.Text, postposition);
            places.Add(
                (preposition.Text, noun.Lemma),
                word is null || postposition is null ? null : new Rendering(postposition, word)
            );
        }

        if (head.Pos == Pos.Verb && !head.IsPassive && preposition?.Index == head.Index + 1)
        {
            obliques.Add((head.Lemma, preposition.Text, noun.Lemma), both);
        }
        else if (head.Pos == Pos.Verb && PredicateLearner.Objects(head) is [var only] && only == noun)
        {
            objects.Add((head.Lemma, noun.Lemma), both);
        }
        else if (
            preposition is null
            && noun.Index < head.Index
            && (head.Pos == Pos.Adj || (head.Pos == Pos.Verb && !head.IsPassive))
            && head.Extent.Last <= head.Index + 3
            && !head.Dependents.Exists(next =>
                next.Index > head.Index && (next.IsNominal || next.Pos != Pos.Adv) && next.Tag != "PUNCT"
            )
        )
        {
            subjects.Add(
                (head.Pos.Value, head.Lemma, noun.Lemma),
                word is null || verb is null ? null : new Rendering(verb, word)
            );
        }

        if (noun.Index > 0 && pair.Words[noun.Index - 1] is var before && before.Head == noun)
        {
            if (before.Pos == Pos.Adj)
            {
                modified.Add(
                    (before.Lemma, noun.Lemma),
                    word is not null && pair.AsModifier(pair.Find(before)) is { } modifier
                        ? new Rendering(word, modifier)
                        : null
                );
            }
            else if (before.Tag == "NUM")
            {
                int number = pair.Units.FindIndex(unit => unit.Kind == UnitKind.Number);
                counted.Add(
                    noun.Lemma,
                    number >= 0 && stretch?.Last - number is 1 or 2
                        ? pair.AsNoun(new(number + 1, stretch!.Value.Last)) is { } rest
                            ? pair.Units[number].Ending + rest
                            : null
                        : null
                );
            }
        }
    }

    public void Write(GrammarFile patterns, GrammarFile categories)
    {
        foreach (var ((verb, noun), best, support, seen) in objects.Choices().Where(choice => IsVerb(choice.Key.Verb)))
        {
            if (wordNet.ClassOf(noun) is { } kind)
            {
                classObjects.Add((verb, kind), new Rendering(best.Word, Link: best.Link));
            }

            if (
                IsSure(support, seen)
                && (
                    support >= 1.5
                    || (lexicon.IsAttested(Pos.Verb, verb, best.Word) && lexicon.IsAttested(Pos.Noun, noun, best.Other))
                )
            )
            {
                patterns.Add(
                    "Verbs and their objects",
                    $"VP(E, F, S) --> ^V(E, F)@{Word(verb)}, NP(S)@{Word(noun)} => NP@{Word(best.Other)} {Quote(best.Fit(best.Link, "を"))} V@{Word(best.Word)}",
                    Cost(support, seen) / 2
                );
            }
        }

        foreach (
            var ((verb, kind), best, support, seen) in classObjects
                .Choices()
                .Where(choice => choice.Support >= NounsForAClass - 0.5 && choice.Support >= 0.4 * choice.Seen)
        )
        {
            categories.Add(
                "Verbs and classes of objects",
                $"VP(E, F, S) --> ^V(E, F)@{Word(verb)}, NP(S)@#{kind} => NP {Quote(best.Fit(best.Link, "を"))} V@{Word(best.Word)}",
                Cost(support, seen) / 2
            );
        }

        foreach (
            var ((verb, preposition, noun), best, support, seen) in obliques
                .Choices()
                .Where(choice =>
                    IsVerb(choice.Key.Verb) && choice.Support >= 1.5 && IsSure(choice.Support, choice.Seen)
                )
        )
        {
            patterns.Add(
                "Verbs and prepositional objects",
                $"VP(E, F, S) --> ^V(E, F)@{Word(verb)}, PP(_, S)@{Word(noun)}~{Word(preposition)} => PP@{Word(best.Other)}~{best.Fit(best.Link, "に")} V@{Word(best.Word)}",
                Cost(support, seen) / 2
            );
        }

        foreach (
            var ((verb, preposition), best, support, seen) in cases
                .Choices()
                .Where(choice =>
                    IsVerb(choice.Key.Verb)
                    && choice.Support >= 3
                    && choice.Support >= 0.4 * choice.Seen
                    && !IsSetting(choice.Key.Preposition, choice.Best.Word)
                )
        )
        {
            patterns.Add(
                "Prepositions after a verb's object",
                $"VP(E, F, S) --> ^VP(E, F, S)@{Word(verb)}, PP(_, S)~{Word(preposition)} => PP~{Word(best.Word)} VP",
                0.5 + (Cost(support, seen) / 2)
            );
        }

        WritePronouns(categories);
        WritePlaces(patterns, categories);
        foreach (
            var ((adjective, noun), best, _, _) in modified
                .Choices()
                .Where(choice =>
                    choice.Support >= 1.5
                    && IsSure(choice.Support, choice.Seen)
                    && lexicon.Default(Pos.Adj, choice.Key.Adjective) is not null
                    && lexicon.Modifier(choice.Key.Adjective) is { } usual
                    && choice.Best.Text != usual + lexicon.Default(Pos.Noun, choice.Key.Noun)
                )
        )
        {
            patterns.Add(
                "Adjectives and nouns",
                $"Nom(N) --> Mod@{Word(adjective)}, ^N(N)@{Word(noun)} => Mod@{Word(best.Other)} N@{Word(best.Word)}"
            );
        }

        foreach (
            var ((pos, predicate, noun), best, _, _) in subjects
                .Choices()
                .Where(choice =>
                    choice.Support >= 1.5
                    && IsSure(choice.Support, choice.Seen)
                    && lexicon.Default(choice.Key.Pos, choice.Key.Predicate) is { } usual
                    && choice.Best.Text != lexicon.Default(Pos.Noun, choice.Key.Noun) + usual
                )
        )
        {
            string daughter = pos == Pos.Adj ? "Quality" : "Event";
            patterns.Add(
                "Subjects and predicates",
                $"Clause(F, M, other) --> NP(_)@{Word(noun)}, ^{daughter}(F)@{Word(predicate)} => NP@{Word(best.Other)} Mark(\"は\", M) {daughter}@{Word(best.Word)}"
            );
        }

        WriteCounters(patterns);
    }

    /// <summary>The members of each class, among the nouns that have a translation.</summary>
    public void WriteClasses(GrammarFile words)
    {
        foreach (
            var members in lexicon
                .Nouns.Order(StringComparer.Ordinal)
                .GroupBy(wordNet.ClassOf)
                .Where(members => members.Key is not null)
        )
        {
            words.Add(
                "Classes",
                $"class {members.Key}: {string.Join(",\n    ", members.Select(Word).Chunk(12).Select(row => string.Join(", ", row)))}"
            );
        }
    }

    private static bool IsSure(double support, int seen) => support >= 0.25 * seen && (support >= 1.5 || seen == 1);

    /// <summary>Whether a preposition only tells where or when, which its noun decides better than its verb.</summary>
    private static bool IsSetting(string preposition, string postposition) =>
        preposition is "at" or "in" && postposition == "で";

    private bool IsVerb(string lemma) => lexicon.Default(Pos.Verb, lemma) is not null;

    /// <summary>Japanese often leaves a pronoun out, so the verb counts even where the particle is not seen.</summary>
    private void ObservePronoun(SentencePair pair, EnglishWord pronoun, EnglishWord head, string? verb)
    {
        var next = head.Dependents.Find(word => word.Index > pronoun.Index && word.Tag != "PUNCT");
        if (next is { IsNominal: true, Preposition: { } preposition } && preposition.Index == pronoun.Index + 1)
        {
            pronounCases.Add(
                (head.Lemma, preposition.Text),
                verb is not null && pair.ParticleOf(next) is { } link
                    ? new Rendering(verb, Link: link, Particle: pair.ParticleOf(pronoun))
                    : null
            );
        }
        else if (pronoun.IsPersonal && next is null or { Pos: Pos.Adv or Pos.Noun })
        {
            personalObjects.Add(head.Lemma, verb, pair.ParticleOf(pronoun));
        }
    }

    /// <summary>
    /// A counter such as 冊の is inserted apart from its noun, so that it stays when a higher pattern chooses the noun.
    /// </summary>
    private void WriteCounters(GrammarFile patterns)
    {
        foreach (
            var (noun, best, support, _) in counted
                .Choices()
                .Where(choice =>
                    IsSure(choice.Support, choice.Seen) && choice.Best.Word != lexicon.Default(Pos.Noun, choice.Key)
                )
        )
        {
            string? target =
                best.Word is [var counter, 'の', _, ..] ? $"\"{counter}の\" N@{Word(best.Word[2..])}"
                : support >= 3 && !best.Word.AsSpan().ContainsAnyInRange('ぁ', 'ん') ? $"N@{Word(best.Word)}"
                : null;
            if (target is not null)
            {
                patterns.Add("Counters", $"Counted --> Num, ^N@{Word(noun)} => Num {target}");
            }
        }
    }

    private void WritePronouns(GrammarFile categories)
    {
        foreach (
            var (verb, best, _, _) in personalObjects
                .Choices()
                .Where(choice => IsVerb(choice.Key) && choice.Support >= 2 && choice.Support >= 0.2 * choice.Seen)
        )
        {
            categories.Add(
                "Verbs and pronouns",
                $"VP(E, F, S) --> ^V(E, F)@{Word(verb)}, NP(S)@#personal => NP {Quote(best.Fit(best.Particle, "を"))} V@{Word(best.Word)}"
            );
        }

        foreach (
            var ((verb, preposition), best, _, _) in pronounCases
                .Choices()
                .Where(choice =>
                    IsVerb(choice.Key.Verb)
                    && choice.Support >= 1.8
                    && choice.Support >= 0.2 * choice.Seen
                    && !IsSetting(choice.Key.Preposition, choice.Best.Link)
                )
        )
        {
            categories.Add(
                "Verbs and pronouns",
                $"VP(E, F, S) --> ^V(E, F)@{Word(verb)}, NP(S)@#pronoun, PP(_, S)~{Word(preposition)}"
                    + $" => NP {Quote(best.Particle ?? (best.Link == "を" ? "に" : "を"))} PP~{best.Fit(best.Link, "を")} V@{Word(best.Word)}"
            );
        }
    }

    private void WritePlaces(GrammarFile patterns, GrammarFile categories)
    {
        var choices = places.Choices().ToList();
        foreach (var choice in choices.Where(choice => wordNet.ClassOf(choice.Key.Noun) is not null))
        {
            classPlaces.Add((choice.Key.Preposition, wordNet.ClassOf(choice.Key.Noun)!), choice.Best.Word);
        }

        var usual = prepositions.Choices().ToDictionary(choice => choice.Key, choice => choice.Best.Word);
        var byClass = classPlaces
            .Choices()
            .Where(choice =>
                choice.Support >= NounsForAClass
                && choice.Support >= 0.4 * choice.Seen
                && choice.Best.Word != usual[choice.Key.Preposition]
            )
            .ToDictionary(choice => choice.Key, choice => choice.Best.Word);
        foreach (var ((preposition, kind), word) in byClass)
        {
            categories.Add(
                "Prepositions and classes of nouns",
                $"PP(adverbial, S) --> ~P(adverbial, S)@{Word(preposition)}, ^NP(S)@#{kind} => NP P@{Word(word)}"
            );
        }

        foreach (
            var ((preposition, noun), best, support, seen) in choices.Where(choice =>
                choice.Support >= 2 && choice.Support >= 0.3 * choice.Seen
            )
        )
        {
            if (
                best.Text
                != lexicon.Default(Pos.Noun, noun)
                    + byClass.GetValueOrDefault((preposition, wordNet.ClassOf(noun) ?? ""), usual[preposition])
            )
            {
                patterns.Add(
                    "Prepositions and nouns",
                    $"PP(adverbial, S) --> ~P(adverbial, S)@{Word(preposition)}, ^NP(S)@{Word(noun)} => NP@{Word(best.Other)} P@{Word(best.Word)}",
                    Cost(support, seen) / 2
                );
            }
        }
    }
}
