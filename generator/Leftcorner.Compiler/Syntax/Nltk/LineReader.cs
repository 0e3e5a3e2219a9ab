using System.Globalization;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Nltk;

/// <summary>Reads one line of an NLTK grammar: <c>%start S</c>, or a rule with its alternatives.</summary>
internal sealed class LineReader(
    LineCursor text,
    StructureReader structures,
    NltkFormat format,
    DiagnosticBag diagnostics
)
{
    /// <summary>
    /// What a rule of probability 0 costs: a little more than the least probability that a double holds.
    /// </summary>
    private const double Impossible = 750;

    /// <summary>Grammars that were written for NLTK must build as they are.</summary>
    private static readonly RuleConventions Conventions = new()
    {
        WantsTypedNodes = false,
        AllowsSingletons = true,
        ToleratesUndefinedCategories = true,
        StartKeepsFeatures = true,
    };

    /// <summary>The statements of the line at the cursor, or one broken statement if it has an error.</summary>
    public IReadOnlyList<Statement> ReadLine()
    {
        int start = text.Position;
        SymbolUse? mother = null;
        try
        {
            text.SkipSpace();
            start = text.Position;
            if (text.AtLineEnd)
            {
                return [];
            }

            if (text.Accept("%"))
            {
                return [ReadStart(start)];
            }

            mother = ReadCategory();
            text.Expect("->", "'->'");
            return ReadAlternatives(mother, start);
        }
        catch (SyntaxException)
        {
            return [SkipBroken(start, mother)];
        }
        catch (LimitException limit)
        {
            diagnostics.Report(limit);
            return [SkipBroken(start, mother)];
        }
    }

    private static bool IsCategoryPart(char c) => LineCursor.IsWordPart(c) || c is '/' or '^' or '<' or '>' or '-';

    private static bool IsNumberPart(char c) => c is (>= '0' and <= '9') or '.' or 'e' or 'E' or '-';

    private BrokenStatement SkipBroken(int start, SymbolUse? mother)
    {
        text.SkipStatement();
        var location = text.Since(start);
        bool hasLostMother = mother is null && location.Text.Contains("->") && !LineCursor.IsWordPart(location.Text[0]);
        return new(location)
        {
            Mother = mother is null ? null : new(mother.Name, mother.Location),
            HidesNames = hasLostMother || ReadingErrors.IsGarbled(location),
        };
    }

    private StartStatement ReadStart(int start)
    {
        text.Expect("start", "'start', the only directive");
        var category = ReadCategory();
        return new(category, text.Since(start));
    }

    private List<Rule> ReadAlternatives(SymbolUse mother, int lineStart)
    {
        List<Rule> rules = [];
        do
        {
            text.SkipSpace();
            rules.Add(ReadAlternative(mother, rules.Count == 0 ? lineStart : text.Position));
        } while (text.Accept("|"));

        return rules;
    }

    private Rule ReadAlternative(SymbolUse mother, int start)
    {
        List<Element> daughters = [];
        double? cost = null;
        while (!text.AtLineEnd && text.Current != '|')
        {
            if (format == NltkFormat.Probabilistic && text.Accept("["))
            {
                cost = ReadProbabilityAsCost();
            }
            else
            {
                AddDaughter(daughters);
            }

            text.SkipSpace();
        }

        if (format == NltkFormat.Probabilistic && cost is null)
        {
            throw text.Expected("the rule's probability, as in [0.5]");
        }

        var location = text.Since(start);
        var body = daughters.Count == 1 ? daughters[0] : new Sequence(daughters, IsChain: false, location);
        return new(mother, body, IsOrdered: true, location) { Cost = cost ?? 0, Conventions = Conventions };
    }

    /// <summary>Reads from after the opening bracket. The cost is the negative logarithm of the probability.</summary>
    private double ReadProbabilityAsCost()
    {
        const string AnyProbability = "a probability from 0 to 1, as in [0.5]";

        string digits = text.TakeWhile(IsNumberPart);
        bool isNumber = double.TryParse(
            digits,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double probability
        );
        if (!isNumber || probability is not (>= 0 and <= 1))
        {
            throw text.Expected(AnyProbability);
        }

        text.Expect("]", AnyProbability);
        return Math.Min(Impossible, Math.Abs(Math.Log(probability)));
    }

    private void AddDaughter(List<Element> daughters)
    {
        var symbol = text.AtQuote ? ReadWord() : ReadCategory();
        daughters.Add(new Daughter(symbol, symbol.Location));
        if (daughters.Count > CompilerLimits.Nesting)
        {
            throw LimitException.OfNesting(
                symbol.Location,
                "This rule has too many daughters",
                "Split it into several rules."
            );
        }
    }

    private SymbolUse ReadWord()
    {
        int start = text.Position;
        string word = text.TakeQuoted();
        if (string.IsNullOrWhiteSpace(word))
        {
            throw diagnostics.Fail(
                Descriptors.EmptyWord,
                text.Since(start),
                "A word cannot be empty. For a rule with no daughters, write nothing after the arrow."
            );
        }

        return new(SymbolKind.Word, word, Arguments: null, Features: [], text.Since(start));
    }

    private SymbolUse ReadCategory()
    {
        text.SkipSpace();
        if (format == NltkFormat.Features)
        {
            return structures.ReadCategory();
        }

        if (!LineCursor.IsWordPart(text.Current) && text.Current != '/')
        {
            string hint = text.Current == '[' ? " (probabilities need a .pcfg file, and features an .fcfg file)" : "";
            throw text.Expected("a category or a quoted word" + hint);
        }

        int start = text.Position;
        string name = text.TakeWhile(IsCategoryPart);
        return new(SymbolKind.Category, name, Arguments: null, Features: [], text.Since(start));
    }
}
