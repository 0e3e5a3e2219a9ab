using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Nltk;

/// <summary>Reads the feature structures of .fcfg, such as <c>VP[agr=(1)[n=sg], subj-&gt;(1), +fin]/?x</c>.</summary>
internal sealed class StructureReader(LineCursor text, DiagnosticBag diagnostics)
{
    /// <summary>What ends a feature's name, besides white space.</summary>
    private const string Delimiters = "()<>\"'-=[],";

    private int depth;

    /// <summary>Where the category that is being read begins. Each category numbers its tags afresh.</summary>
    private int categoryStart;

    public bool HasReadSlash { get; private set; }

    public SymbolUse ReadCategory()
    {
        depth = 0;
        categoryStart = text.Position;
        var structure = ReadStructure();
        if (structure.Type is not Constant name)
        {
            throw diagnostics.Fail(
                Descriptors.Unsupported,
                structure.Location,
                "A mother or daughter needs a name; a variable or bare features in its place is not supported. "
                    + "Write a rule for each category."
            );
        }

        return new(SymbolKind.Category, name.Text, Arguments: null, structure.Features, structure.Location);
    }

    /// <summary>A name, features in brackets, or both, and then perhaps a slash and another structure.</summary>
    private Record ReadStructure()
    {
        int start = text.Position;
        depth++;
        if (depth > CompilerLimits.Nesting)
        {
            throw LimitException.OfNesting(text.Since(start), "These features are nested too deeply", "Flatten them.");
        }

        var type = AcceptName();
        var features = type is null || text.Current == '[' ? ReadFeatures() : [];
        if (text.Accept("/"))
        {
            int slash = text.Position - 1;
            HasReadSlash = true;
            text.SkipSpace();
            var missing = ReadStructure();
            features.Add(new(Slashes.FeatureName, missing, text.Since(slash)) { IsImplicit = true });
        }

        depth--;
        return new(type, features, text.Since(start));
    }

    /// <summary>
    /// An atom, a variable, or null. A variable keeps its question mark, so it is never taken for <c>_</c>.
    /// </summary>
    private Term? AcceptName()
    {
        int start = text.Position;
        bool isVariable = text.Current == '?';
        if (isVariable)
        {
            text.Position++;
        }

        string name = text.TakeWhile(c => LineCursor.IsWordPart(c) || c == '-');
        if (isVariable)
        {
            return new Variable("?" + name, text.Since(start));
        }

        return name.Length == 0 ? null : new Constant(ConstantKind.Atom, name, text.Since(start));
    }

    private List<Feature> ReadFeatures()
    {
        text.Expect("[", "a category or a quoted word");
        List<Feature> features = [];
        while (!text.Accept("]"))
        {
            var feature = ReadFeature();
            if (features.Exists(earlier => earlier.Name == feature.Name))
            {
                throw diagnostics.Fail(
                    Descriptors.Syntax,
                    feature.Location,
                    $"The feature '{feature.Name}' is given twice. Remove one."
                );
            }

            features.Add(feature);
            if (!text.Accept(",") && text.Current != ']')
            {
                throw text.Expected("',' or ']'");
            }
        }

        return features;
    }

    /// <summary><c>+aux</c>, <c>num=sg</c>, or <c>subj-&gt;(1)</c>, which shares a tagged value.</summary>
    private Feature ReadFeature()
    {
        int start = text.Position;
        bool isTrue = text.Accept("+");
        bool isSigned = isTrue || text.Accept("-");
        string name = text.TakeWhile(c => !char.IsWhiteSpace(c) && Delimiters.IndexOf(c) < 0);
        HasReadSlash |= name == Slashes.FeatureName;
        text.RefuseGarbled(text.Since(start));
        if (name.Length == 0)
        {
            throw text.Expected("a feature");
        }

        var value = isSigned ? Constant.Truth(isTrue, text.Since(start)) : ReadSharedOrOwnValue();
        return new(name, value, text.Since(start));
    }

    private Term ReadSharedOrOwnValue()
    {
        if (text.Accept("->"))
        {
            return AcceptTag() ?? throw text.Expected("a tag, as in ->(1)");
        }

        text.Expect("=", "'=' and a value");
        var tag = AcceptTag();
        text.SkipSpace();
        var value = ReadValue();
        return tag is null ? value : new Both(tag, value, tag.Location.To(value.Location));
    }

    /// <summary><c>(1)</c>, which names a value so that others can share it. It is read as a variable.</summary>
    private Variable? AcceptTag()
    {
        text.SkipSpace();
        int start = text.Position;
        bool isTag = text.Accept("(") && text.TakeWhile(char.IsDigit).Length > 0 && text.Accept(")");
        if (!isTag)
        {
            text.Position = start;
            return null;
        }

        var location = text.Since(start);
        return new($"{location.Excerpt}@{categoryStart}", location);
    }

    private Term ReadValue()
    {
        int start = text.Position;
        if (text.Current is '<' or '{' or '(')
        {
            string what =
                text.Current == '<' ? "Logic expressions, as in SEM=<\\x.walk(x)>," : "Sets and tuples of values";
            throw diagnostics.Fail(
                Descriptors.Unsupported,
                text.Here,
                $"{what} are not supported. "
                    + "Remove the feature, or build the meaning with terms or C# in an .idlp file."
            );
        }

        if (text.AtQuote)
        {
            string word = text.TakeQuoted();
            return WordValue(word, text.Since(start));
        }

        var name = AcceptName();
        if (text.Current == '[')
        {
            text.Position = start;
            return ReadStructure();
        }

        return name switch
        {
            null => throw text.Expected("a value"),
            Constant constant => UnquotedValue(constant.Text, constant.Location),
            _ => name,
        };
    }

    private static Constant UnquotedValue(string name, Location location)
    {
        if (name is "True" or "False")
        {
            return Constant.Truth(name == "True", location);
        }

        if (decimal.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out decimal number))
        {
            return new(ConstantKind.Number, Cell.Spell(number), location);
        }

        return WordValue(name, location);
    }

    /// <summary>
    /// The atoms true and false are the booleans, which NLTK spells with capitals and keeps apart from these words.
    /// </summary>
    private static Constant WordValue(string word, Location location) =>
        new(word is "true" or "false" ? ConstantKind.String : ConstantKind.Atom, word, location);
}
