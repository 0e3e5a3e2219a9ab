using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

// Declarations of features, defaults, restrictions and metarules.
internal sealed partial class GrammarReader
{
    private bool inMetarule;

    private void AddFeatureDirectives(Dictionary<string, Func<Token, Statement>> readers)
    {
        readers["feature"] = first => ReadDeclarations(first, FeatureKind.Plain);
        readers["head"] = first => ReadDeclarations(first, FeatureKind.Head);
        readers["foot"] = first => ReadDeclarations(first, FeatureKind.Foot);
        readers["default"] = first => new DefaultStatement(ReadScope(), ReadConstants(), Since(first));
        readers["restrict"] = ReadRestriction;
        readers["metarule"] = ReadMetarule;
    }

    private StatementList ReadDeclarations(Token first, FeatureKind kind)
    {
        if (kind != FeatureKind.Plain && !AcceptName("feature"))
        {
            throw Expected($"'feature', as in: {first.Text} feature name");
        }

        var names = Separated(() => ReadName("the name of a feature"), ",");
        var values = Accept(":")
            ? Separated(
                () =>
                    ReadTerm() is var term && term is Constant value
                        ? value
                        : throw Fail(
                            Descriptors.Syntax,
                            term.Location,
                            "A declared value is an atom, a number or a \"string\". For a nested value, write its name alone."
                        ),
                ","
            )
            : [];
        return new([.. names.Select(name => new FeatureStatement(name, kind, values, Since(first)))], Since(first));
    }

    private RestrictionStatement ReadRestriction(Token first)
    {
        // A category named not has its bracket directly after it.
        bool forbids = Peek(1).FollowsSpace && AcceptName("not");
        return new(ReadScope(), ReadConstants(), forbids ? null : After("=>", ReadConstants), Since(first));
    }

    private Word? ReadScope() => Current.Kind == TokenKind.Name && Peek(1).Is("[") ? ReadName("a category") : null;

    private List<Feature> ReadConstants()
    {
        var features =
            !Accept("[") ? throw Expected("features in brackets, as in [num=sg] or v[-aux]")
            : Current.Is("]") ? throw Expected("a feature")
            : ReadFeatures();
        return features.Find(feature => feature.Value is not Constant) is { } wrong
            ? throw Fail(
                Descriptors.Syntax,
                wrong.Value.Location,
                "A default or restriction takes an atom, a number or a \"string\" as a value. Write variables and nested values in the rules."
            )
            : features;
    }

    private MetaruleStatement ReadMetarule(Token first)
    {
        var name = Peek(1).Is(":")
            ? ReadName("the metarule's name")
            : throw Expected("a name and a colon, as in: metarule passive:");
        at++;
        inMetarule = true;
        try
        {
            var input = ReadSide();
            var output = ReadEnding(After("==>", ReadSide));
            var items = input.Body is Sequence { IsChain: false } list ? list.Items : [input.Body];
            if (items.FirstOrDefault(item => item is not (Daughter or OtherDaughters)) is { } group)
            {
                throw Fail(
                    Descriptors.Syntax,
                    group.Location,
                    "The left side of a metarule lists plain daughters and '...', with commas. A daughter there also matches one that is optional, chosen or repeated."
                );
            }

            int others = items.Count(item => item is OtherDaughters);
            var copies = output.Body.DescendantsAndSelf().OfType<OtherDaughters>();
            var repeated = output
                .Body.DescendantsAndSelf()
                .OfType<Repetition>()
                .SelectMany(loop => loop.DescendantsAndSelf())
                .OfType<OtherDaughters>();
            return others <= 1 && copies.Count() == others && !repeated.Any()
                ? new(name, input with { Body = new Sequence(items, false, input.Body.Location) }, output, Since(first))
                : throw Fail(
                    Descriptors.Syntax,
                    name.Location,
                    "'...' stands for the other daughters of a rule. Write it once on each side of ==>, unrepeated, or on neither."
                );
        }
        finally
        {
            inMetarule = false;
        }

        Rule ReadSide()
        {
            var start = Current;
            return new(ReadCategory(), After("-->", ReadSequence), false, Since(start));
        }
    }
}
