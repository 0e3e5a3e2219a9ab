using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

// The feature structures of .fcfg.
internal sealed partial class NltkReader
{
    private const string Slash = "*slash*";

    private bool hasSlash;
    private int depth,
        category;

    /// <summary>In NLTK a category written without a slash has none, where any other missing feature may have any value.</summary>
    private static Statement CloseSlashes(Statement statement)
    {
        return statement switch
        {
            StartStatement start => start with { Category = Use(start.Category) },
            Rule rule => rule with
            {
                Mother = Use(rule.Mother),
                Body = new Sequence(
                    [.. rule.Daughters.Select(d => d with { Symbol = Use(d.Symbol) })],
                    false,
                    rule.Body.Location
                ),
            },
            _ => statement,
        };

        SymbolUse Use(SymbolUse use) => use.Kind == SymbolKind.Word ? use : use with { Features = Close(use.Features) };

        List<Feature> Close(IReadOnlyList<Feature> features) =>
            [
                .. features.Select(feature => feature with { Value = Value(feature.Value) }),
                .. features.Any(feature => feature.Name == Slash)
                    ? (Feature[])[]
                    : [new(Slash, Constant.Truth(false, statement.Location), statement.Location)],
            ];

        Term Value(Term term) =>
            term switch
            {
                Record record => record with { Features = Close(record.Features) },
                Both both => both with { Second = Value(both.Second) },
                _ => term,
            };
    }

    private SymbolUse ReadFeatureCategory()
    {
        (depth, category) = (0, at);
        int start = at;
        return ReadStructure() is { Type: Constant name } record
            ? new(SymbolKind.Category, name.Text, null, record.Features, Since(start))
            : throw Fail(
                Descriptors.Unsupported,
                Since(start),
                "A mother or daughter needs a name; a variable or bare features in its place is not supported. Write a rule for each category."
            );
    }

    private Record ReadStructure()
    {
        int start = at;
        if (++depth > CompilerLimits.Nesting)
        {
            throw new LimitException(
                Since(start),
                nameof(CompilerLimits.Nesting),
                CompilerLimits.Nesting,
                "These features are nested too deeply",
                "Flatten them."
            );
        }

        var type = ReadName();
        List<Feature> features = [];
        if (Current == '[' || type is null)
        {
            _ = Accept("[") ? 0 : throw Expected("a category or a quoted word");
            while (!Accept("]"))
            {
                var feature = ReadFeature();
                features.Add(
                    features.TrueForAll(f => f.Name != feature.Name)
                        ? feature
                        : throw Fail(
                            Descriptors.Syntax,
                            feature.Location,
                            $"The feature '{feature.Name}' is given twice. Remove one."
                        )
                );
                _ = Accept(",") || Current == ']' ? 0 : throw Expected("',' or ']'");
            }
        }

        if (Accept("/"))
        {
            int slash = at - 1;
            hasSlash = true;
            SkipSpace();
            features.Add(new(Slash, ReadStructure(), Since(slash)));
        }

        depth--;
        return new(type, features, Since(start));
    }

    /// <summary>An atom, a variable, or null. A variable keeps its question mark, so it is never taken for <c>_</c>.</summary>
    private Term? ReadName()
    {
        int start = at;
        at += Current == '?' ? 1 : 0;
        string name = Take(c => IsWordPart(c) || c == '-');
        return text[Math.Min(start, text.Length - 1)] == '?' ? new Variable("?" + name, Since(start))
            : name.Length > 0 ? new Constant(ConstantKind.Atom, name, Since(start))
            : null;
    }

    private Feature ReadFeature()
    {
        int start = at;
        bool signed = Accept("+") || Accept("-");
        string name = Take(c => !char.IsWhiteSpace(c) && "()<>\"'-=[],".IndexOf(c) < 0);
        hasSlash |= name == Slash;
        _ = Lexer.ReportGarbled(Since(start), diagnostics) ? throw new Mistake() : 0;
        var value =
            name.Length == 0 ? throw Expected("a feature")
            : signed ? Constant.Truth(text[start] == '+', Since(start))
            : Accept("->") ? ReadTag() ?? throw Expected("a tag, as in ->(1)")
            : Accept("=") ? ReadValue()
            : throw Expected("'=' and a value");
        return new(name, value, Since(start));
    }

    /// <summary><c>(1)</c>, which names a value so that others can share it.</summary>
    private Variable? ReadTag()
    {
        SkipSpace();
        int start = at;
        if (Accept("(") && Take(char.IsDigit).Length > 0 && Accept(")"))
        {
            // Each category numbers its tags afresh.
            return new($"{Since(start).Excerpt}@{category}", Since(start));
        }

        at = start;
        return null;
    }

    private Term ReadValue()
    {
        var tag = ReadTag();
        SkipSpace();
        int start = at;
        if (Current is '<' or '{' or '(')
        {
            string what = Current == '<' ? "Logic expressions, as in SEM=<\\x.walk(x)>," : "Sets and tuples of values";
            throw Fail(
                Descriptors.Unsupported,
                new(file, at, 1),
                $"{what} are not supported. Remove the feature, or build the meaning with terms or C# in an .idlp file."
            );
        }

        var value = Current is '"' or '\''
            ? new Constant(ConstantKind.Atom, ReadQuoted(), Since(start))
            : ReadName() switch
            {
                _ when Current == '[' && (at = start) >= 0 => ReadStructure(),
                Constant { Text: "True" or "False" } truth => Constant.Truth(truth.Text == "True", truth.Location),
                Constant name
                    when decimal.TryParse(
                        name.Text,
                        NumberStyles.AllowLeadingSign,
                        CultureInfo.InvariantCulture,
                        out decimal number
                    ) => new Constant(ConstantKind.Number, Cell.Spell(number), name.Location),
                var other => other ?? throw Expected("a value"),
            };

        // The atoms true and false are the booleans, which NLTK spells with capitals and keeps apart from these words.
        value =
            value is Constant { Text: "true" or "false" } word && text[start] is not ('T' or 'F')
                ? word with
                {
                    Kind = ConstantKind.String,
                }
                : value;
        return tag is null ? value : new Both(tag, value, tag.Location.To(value.Location));
    }
}
