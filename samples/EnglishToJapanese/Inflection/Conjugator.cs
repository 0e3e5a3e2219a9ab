using System.Runtime.InteropServices;
using Leftcorner;

namespace EnglishToJapanese.Inflection;

/// <summary>
/// Conjugates Japanese predicates. A form is a chain of steps, innermost last: <c>passive(not(past(polite)))</c> takes
/// 食べる through 食べられる and 食べられない to 食べられませんでした.
/// </summary>
public static class Conjugator
{
    // Verbs that already say what can be done or perceived, and so have no potential form.
    private static readonly string[] Potentials =
    [
        "できる",
        "出来る",
        "分かる",
        "わかる",
        "見える",
        "聞こえる",
        "ある",
        "られる",
        "見つかる",
        "間に合う",
    ];

    /// <summary>
    /// Conjugates a predicate by a grammar's value. An unbound value, as a fragment has, stands for <c>plain</c>.
    /// </summary>
    public static string Inflect(string word, Term form) => Inflect(word, CollectionsMarshal.AsSpan(StepsOf(form)));

    /// <summary>Conjugates a predicate by any steps and then one ending.</summary>
    /// <exception cref="ArgumentException">There is no such step or ending.</exception>
    public static string Inflect(string word, params ReadOnlySpan<string> form)
    {
        if (word.Length == 0 || form.IsEmpty)
        {
            return word;
        }

        bool negative = false,
            past = false;
        foreach (string step in form[..^1])
        {
            if (step is "potential" or "progressive")
            {
                // "Can not go" and "is not going" deny the ability and the action, so their negation waits.
                word = Derive(word, step);
                continue;
            }

            if (step is "past" or "not")
            {
                // English marks one negation in several places, as in "not … any longer", and Japanese marks it once.
                (past, negative) = (past || step == "past", negative || step == "not");
                continue;
            }

            (word, negative) = (Derive(negative ? new Stems(word).Negative : word, step), false);
        }

        if (negative && word.Ends("ない") && word is [.., 'き' or 'ら' or 'れ' or 'が', _, _])
        {
            (word, negative) = (word[..^1] + "くはない", false);
        }

        return form[^1] == "polite"
            ? Polite(word, negative, past)
            : End(negative ? new Stems(word).Negative : word, form[^1], past, negative && Spelling.IsVerb(word));
    }

    /// <summary>Whether a form denies its predicate. The negation in 行かなければならない does not.</summary>
    internal static bool IsNegative(Term form) =>
        StepsOf(form) is var steps && steps.Contains("not") && steps[^1] != "ba";

    private static List<string> StepsOf(Term form)
    {
        List<string> steps = [];
        for (; form.Kind == TermKind.Compound; form = form.Arguments[0])
        {
            steps.Add((string)form.Value!);
        }

        steps.Add(form.Value as string ?? "plain");
        return steps;
    }

    private static string Derive(string word, string step)
    {
        var stems = new Stems(Event(word));
        return step switch
        {
            "passive" => !stems.IsVerb || word.Ends("される") || word.Ends("られる") ? word : stems.Passive,
            "causative" => stems.Causative,
            "potential" => !stems.IsVerb || Potentials.Any(Event(word).Ends) ? word : stems.Potential,
            "progressive" => !stems.IsVerb
            || word.Ends("ある")
            || word is "いる" or [.., 'て' or 'で' or 'に' or 'が', 'い', 'る']
                ? word
                : stems.Te + "いる",
            "want" => word.Ends("欲しい") || word.Ends("ほしい") ? word
            : word is "ある" or [.., 'が', 'あ', 'る'] ? word[..^2] + "ほしい"
            : new Stems(Action(word)).Continuative + "たい",
            "become" => stems.IsVerb ? Event(word) : End(word, "adverb") + "なる",
            "excess" => stems.Continuative + "すぎる",
            "act" => Action(word),
            _ => throw new ArgumentException($"'{step}' is not a step of conjugation.", nameof(step)),
        };
    }

    /// <summary>The event that brings a state about: 知る for 知っている.</summary>
    private static string Event(string word) =>
        word switch
        {
            _ when word.Ends("知っている") || word.Ends("持っている") => word[..^4] + (word[^5] == '知' ? "る" : "つ"),
            _ when word.Ends("住んでいる") => word[..^4] + "む",
            [.., >= '一', >= '一', 'し', 'て', 'い', 'る'] or [.., 'を' or 'に' or '愛', 'し', 'て', 'い', 'る'] =>
                word[..^4] + "する",
            [.., 'え' or 'け' or 'げ' or 'せ' or 'ね' or 'べ' or 'め' or 'れ', 'て', 'い', 'る'] => word[..^3] + "る",
            _ => word,
        };

    /// <summary>A predicate as something that one can do: 静かにする for 静かな, and 医者になる for 医者だ.</summary>
    private static string Action(string word) =>
        Spelling.IsVerb(word) ? Event(word)
        : word.Ends("ない") ? word + "ようにする"
        : End(word, "adverb") + (word[^1] == 'だ' ? "なる" : "する");

    private static string Polite(string word, bool negative, bool past)
    {
        var stems = new Stems(word);
        return stems.Class switch
        {
            WordClass.Adjective when negative => stems.Root + "くありません" + (past ? "でした" : ""),
            WordClass.Adjective when word is [.., 'は' or 'が' or 'も', 'な', 'い'] => Polite(
                word[..^2] + "ある",
                true,
                past
            ),
            WordClass.Adjective when word.Ends("ならない") => Polite(word[..^3] + "る", true, past),
            WordClass.Adjective
                when word.Ends("しれない")
                    || word.Ends("いけない")
                    || word.Ends("いられない")
                    || word.Ends("できない") => Polite(word[..^2] + "る", true, past),
            WordClass.Adjective => (past ? stems.Past : word) + "です",
            WordClass.Nominal when !negative => stems.Root + (past ? "でした" : "です"),
            WordClass.Nominal => Polite(stems.Root + "ではある", true, past),
            _ when negative => new Stems(word.Ends("知っている") ? Event(word) : word).BeforeMasu
                + (past ? "ませんでした" : "ません"),
            _ => stems.BeforeMasu + (past ? "ました" : "ます"),
        };
    }

    private static string End(string word, string ending, bool past = false, bool negatedVerb = false)
    {
        var stems = new Stems(word);
        bool nominal = stems.Class == WordClass.Nominal;
        return ending switch
        {
            "plain" or "attributive" or "bare" or "before_no" when past => stems.Past,
            "plain" => nominal ? stems.Root + "だ" : word,
            "attributive" => word[^1] == 'だ' ? stems.Root + "である" : word,
            "bare" => nominal ? stems.Root : word,
            "before_no" => nominal ? stems.Root + "な" : word,
            "nonpast" => nominal ? stems.Root + "である" : Event(word),
            "stem" => stems.Continuative,
            "masu" => stems.BeforeMasu,
            "te" => negatedVerb ? word + "で" : stems.Te,
            "request" => word.Ends("くれる")
                ? word[..^3] + "ください"
                : End(word, "te", past, negatedVerb) + "ください",
            "ta" => stems.Past,
            "tara" => stems.Past + "ら",
            "temo" => stems.Te + "も",
            "ba" => stems.Conditional,
            "volitional" => stems.Volitional,
            "imperative" => stems.Imperative,
            "adverb" => stems.IsVerb ? word + "ように" : stems.Root + (nominal ? "に" : "く"),
            _ => throw new ArgumentException($"'{ending}' is not an ending of conjugation.", nameof(ending)),
        };
    }
}
