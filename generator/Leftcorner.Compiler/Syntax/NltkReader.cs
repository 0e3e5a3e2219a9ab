using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

internal enum NltkFormat
{
    Plain,
    Probabilistic,
    Features,
}

/// <summary>Reads NLTK's .cfg, .pcfg and .fcfg: a rule or directive a line, unless a backslash continues it.</summary>
internal sealed partial class NltkReader(SourceFile file, NltkFormat format, DiagnosticBag diagnostics)
{
    /// <summary>What a rule of probability 0 costs: a little more than the least probability that a double holds.</summary>
    private const double Impossible = 750;

    private readonly string text = file.Text;
    private readonly List<Statement> statements = [];
    private int at;

    private char Current => at < text.Length ? text[at] : '\n';

    private bool AtLineEnd => Current is '\n' or '\r' or '#';

    public List<Statement> Read(CancellationToken cancellation)
    {
        statements.Add(new SettingStatement("case", "sensitive", new(file, 0, 0)));
        while (at < text.Length && !diagnostics.IsFull(Descriptors.Syntax) && !diagnostics.IsFull(Descriptors.Encoding))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                ReadLine();
            }
            catch (Mistake)
            {
                // The rest of the line is passed over below.
            }

            at = text.IndexOfAny(['\n', '\r'], Math.Min(at, text.Length)) is >= 0 and var end ? end + 1 : text.Length;
        }

        return hasSlash ? statements.ConvertAll(CloseSlashes) : statements;
    }

    private void ReadLine()
    {
        SkipSpace();
        int start = at;
        if (AtLineEnd)
        {
            return;
        }

        if (Accept("%"))
        {
            statements.Add(
                Accept("start")
                    ? new StartStatement(ReadCategory(), Since(start))
                    : throw Expected("'start', the only directive")
            );
            return;
        }

        var mother = ReadCategory();
        _ = Accept("->") ? 0 : throw Expected("'->'");
        do
        {
            SkipSpace();
            start = statements is [.., Rule last] && ReferenceEquals(last.Mother, mother) ? at : start;
            statements.Add(ReadAlternative(mother, start));
        } while (Accept("|"));
    }

    private Rule ReadAlternative(SymbolUse mother, int start)
    {
        List<Element> daughters = [];
        double? cost = format == NltkFormat.Probabilistic ? null : 0;
        for (; !AtLineEnd && Current != '|'; SkipSpace())
        {
            if (format == NltkFormat.Probabilistic && Accept("["))
            {
                cost =
                    double.TryParse(
                        Take(c => c is (>= '0' and <= '9') or '.' or 'e' or 'E' or '-'),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out double p
                    )
                    && p is >= 0 and <= 1
                    && Accept("]")
                        ? Math.Min(Impossible, Math.Abs(Math.Log(p)))
                        : throw Expected("a probability from 0 to 1, as in [0.5]");
                continue;
            }

            int first = at;
            var symbol = Current is '"' or '\''
                ? new(SymbolKind.Word, ReadQuoted(), null, [], Since(first))
                : ReadCategory();
            daughters.Add(
                !string.IsNullOrWhiteSpace(symbol.Name)
                    ? new Daughter(symbol, symbol.Location)
                    : throw Fail(
                        Descriptors.EmptyWord,
                        Since(first),
                        "A word cannot be empty. For a rule with no daughters, write nothing after the arrow."
                    )
            );
            if (daughters.Count > CompilerLimits.Nesting)
            {
                throw new LimitException(
                    symbol.Location,
                    nameof(CompilerLimits.Nesting),
                    CompilerLimits.Nesting,
                    "This rule has too many daughters",
                    "Split it into several rules."
                );
            }
        }

        return new(
            mother,
            daughters.Count == 1 ? daughters[0] : new Sequence(daughters, false, Since(start)),
            true,
            Since(start)
        )
        {
            Cost = cost ?? throw Expected("the rule's probability, as in [0.5]"),
            IsNltk = true,
        };
    }

    private SymbolUse ReadCategory()
    {
        SkipSpace();
        int start = at;
        if (format == NltkFormat.Features)
        {
            return ReadFeatureCategory();
        }

        string name =
            IsWordPart(Current) || Current == '/'
                ? Take(c => IsWordPart(c) || c is '/' or '^' or '<' or '>' or '-')
                : throw Expected(
                    Current == '['
                        ? "a category or a quoted word (probabilities need a .pcfg file, and features an .fcfg file)"
                        : "a category or a quoted word"
                );
        return new(SymbolKind.Category, name, null, [], Since(start));
    }

    private string ReadQuoted()
    {
        int start = at,
            end = text.IndexOfAny([Current, '\n', '\r'], at + 1);
        if (end < 0 || text[end] != Current)
        {
            throw Fail(
                Descriptors.Syntax,
                new(file, start, 1),
                $"This quotation does not end on its line. Close it with a straight {Current}."
            );
        }

        at = end + 1;
        return Lexer.ReportGarbled(Since(start), diagnostics)
            ? throw new Mistake()
            : Folding.Compose(text.Substring(start + 1, end - start - 1));
    }

    private static bool IsWordPart(char c) =>
        char.IsLetterOrDigit(c)
        || c == '_'
        || char.IsSurrogate(c)
        || (
            c > '\u007F'
            && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        );

    /// <summary>Takes characters up to an arrow.</summary>
    private string Take(Func<char, bool> fits)
    {
        int start = at;
        while (fits(Current) && !(Current == '-' && Sees("->")))
        {
            at++;
        }

        return Folding.Compose(text.Substring(start, at - start));
    }

    private void SkipSpace()
    {
        while (Current is not ('\n' or '\r') && (char.IsWhiteSpace(Current) || Current is '\uFEFF' or '\\'))
        {
            if (text[at++] == '\\')
            {
                Take(c => char.IsWhiteSpace(c) && c is not ('\n' or '\r'));
                at +=
                    at == text.Length ? 0
                    : Sees("\r\n") ? 2
                    : Current is '\n' or '\r' ? 1
                    : throw Expected("the end of the line after a backslash");
            }
        }
    }

    private bool Sees(string expected) => string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;

    private bool Accept(string expected)
    {
        SkipSpace();
        return Sees(expected) && (at += expected.Length) > 0;
    }

    private Location Since(int start)
    {
        int end = at;
        while (end > start && char.IsWhiteSpace(text[end - 1]))
        {
            end--;
        }

        return new(file, start, end - start);
    }

    private Mistake Expected(string what)
    {
        var here = new Location(file, at, Current is '\n' or '\r' ? 0 : 1);
        return Lexer.ReportGarbled(here, diagnostics) ? new()
            : Current is '“' or '”' or '„' or '‘' or '’' or '「'
                ? Fail(Descriptors.Syntax, here, $"Words take straight quotes, not {Current}. Write them as in 'lamp'.")
            : Fail(
                Descriptors.Syntax,
                here,
                $"Expected {what}, but found {(here.Length == 0 ? "the end of the line" : $"'{Current}'")}."
            );
    }

    private Mistake Fail(Descriptor descriptor, Location location, string message)
    {
        diagnostics.Report(descriptor, location, message);
        return new();
    }
}
