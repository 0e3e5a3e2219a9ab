using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.References;

/// <summary>Finds the names in one written statement. A new kind of statement needs a case here.</summary>
internal sealed class ReferenceCollector
{
    /// <summary>What can follow a name within the span of a category, feature or target's daughter.</summary>
    private static readonly char[] NameEnds = ['(', '[', '/', '=', '@', '~', ' '];

    private readonly Statement statement;
    private readonly List<NameReference> found;

    /// <summary>Names that may be labels instead. Each counts only if some symbol has its name.</summary>
    private readonly List<NameReference> possible;

    private ReferenceCollector(Statement statement, List<NameReference> found, List<NameReference> possible)
    {
        this.statement = statement;
        this.found = found;
        this.possible = possible;
    }

    /// <summary>The references of some statements, each once, by file and place.</summary>
    public static List<NameReference> Collect(IReadOnlyList<Statement> statements)
    {
        List<NameReference> found = [];
        List<NameReference> possible = [];
        foreach (var statement in statements)
        {
            new ReferenceCollector(statement, found, possible).AddStatement();
        }

        HashSet<(NameKind, string)> known = [.. found.Select(name => (name.Kind, name.Name))];
        found.AddRange(possible.Where(name => known.Contains((name.Kind, name.Name))));

        // The alternatives of a rule are a statement each, and share their mother.
        var distinct = found.GroupBy(name => name.Location).Select(same => same.First());
        return
        [
            .. distinct
                .OrderBy(name => name.Location.File.Path, StringComparer.Ordinal)
                .ThenBy(name => name.Location.Start),
        ];
    }

    private static NameKind KindOfSymbol(string name) => name[0] == '$' ? NameKind.OpenWord : NameKind.Category;

    /// <summary>Narrows a span such as <c>np[num=sg]</c>, <c>+aux</c> or <c>#drug</c> to the name in it.</summary>
    private static Location PlaceOfName(string name, Location span)
    {
        string text = span.Text;
        if (!text.StartsWith(name, StringComparison.Ordinal))
        {
            text = text.TrimStart('+', '-', '#').TrimStart();
        }

        int start = span.End - text.Length;
        if (text.StartsWith(name, StringComparison.Ordinal))
        {
            return new(span.File, start, name.Length);
        }

        // The name's accents have been composed, so it is longer in the file.
        int length = text.IndexOfAny(NameEnds);
        return new(span.File, start, length < 0 ? text.Length : length);
    }

    private void AddStatement()
    {
        switch (statement)
        {
            case Rule rule:
                AddRule(rule, definesMother: true);
                break;
            case BrokenStatement { Mother: { } mother }:
                Add(NameKind.Category, mother, isDefinition: true);
                break;
            case MetaruleStatement metarule:
                AddRule(metarule.Input, definesMother: false);
                AddRule(metarule.Output, definesMother: true);
                break;
            case OrderStatement or StartStatement:
                AddUses(statement.SymbolUses());
                break;
            case TypeStatement typed:
                AddUses(NameKind.Category, typed.Categories);
                break;
            case PlaceholderStatement placeholder:
                Add(NameKind.Category, placeholder.Category);
                break;
            case TestStatement { Start: { } start }:
                Add(NameKind.Category, start);
                break;
            case OpenWordStatement open:
                Add(NameKind.OpenWord, new(open.Name, open.NameLocation), isDefinition: true);
                break;
            case IgnoreStatement ignore:
                AddUses(NameKind.Word, ignore.Words);
                break;
            case ClassStatement named:
                Add(NameKind.Class, named.Name, isDefinition: true);
                AddWordTests(named.Members);
                break;
            default:
                AddFeatureStatement();
                AddCoordinationStatement();
                AddFrameStatement();
                break;
        }
    }

    private void AddFeatureStatement()
    {
        switch (statement)
        {
            case FeatureStatement declaration:
                Add(NameKind.Feature, declaration.Name, isDefinition: true);
                break;
            case DefaultStatement defaults:
                Add(NameKind.Category, defaults.Category);
                AddFeatures(defaults.Values);
                break;
            case RestrictionStatement restriction:
                Add(NameKind.Category, restriction.Category);
                AddFeatures(restriction.Features);
                break;
        }
    }

    private void AddCoordinationStatement()
    {
        switch (statement)
        {
            case CoordinateStatement coordinate:
                // Without "of", the mother is its own conjunct, and must be defined elsewhere.
                AddSymbol(coordinate.Mother, isDefinition: coordinate.Conjunct is not null);
                AddDaughters(coordinate.Daughters);
                AddDaughters(coordinate.Remnants.SelectMany(remnant => remnant.Daughters()));
                AddUses(NameKind.Feature, coordinate.Resolutions.Select(resolution => resolution.Feature));
                break;
            case CoordinationWords { Kind: CoordinationWords.Form } form:
                AddUses(NameKind.Feature, form.Words.Select(name => new Word(name.Text, name.Location)));
                break;
            case CoordinationWords setting:
                AddWordTests(setting.Words);
                break;
        }
    }

    private void AddFrameStatement()
    {
        switch (statement)
        {
            case FrameStatement frame:
                AddHeadTests(frame.Tests);
                var names = frame.Slots.SelectMany(slot => slot.Markers.Concat(slot.SlotsActedOn));
                AddUses(
                    NameKind.Word,
                    names.Where(name => name.IsQuoted).Select(name => new Word(name.Text, name.Location))
                );
                break;
            case TenseStatement tense:
                AddHeadTests(tense.Tests);
                break;
            case ActorStatement actor:
                AddUses(NameKind.Word, actor.Markers);
                break;
            case FunctionStatement function:
                possible.AddRange(function.Names.Select(name => PossibleSymbol(name.Text, name.Location)));
                break;
        }
    }

    private void AddRule(Rule rule, bool definesMother)
    {
        AddSymbol(rule.Mother, definesMother);
        AddDaughters(rule.Daughters);
        AddFeatures(Feature.AllIn(rule.Conditions.SelectMany(condition => condition.OwnTerms())));
        if (rule.Target is null)
        {
            return;
        }

        AddFeatures(Feature.AllIn(rule.Target.Inflections));
        foreach (var piece in rule.Target.Pieces)
        {
            if (piece.Daughter is { } name && rule.Daughters.All(daughter => daughter.Label != name))
            {
                possible.Add(PossibleSymbol(name, piece.Location));
            }
        }
    }

    private void AddDaughters(IEnumerable<Daughter> daughters)
    {
        foreach (var daughter in daughters)
        {
            AddSymbol(daughter.Symbol, isDefinition: false);
            AddWordTests([daughter.HeadWord, daughter.FunctionWord]);
        }
    }

    private void AddUses(IEnumerable<SymbolUse> uses)
    {
        foreach (var use in uses)
        {
            AddSymbol(use, isDefinition: false);
        }
    }

    private void AddSymbol(SymbolUse use, bool isDefinition)
    {
        var kind = use.Kind switch
        {
            SymbolKind.Word => NameKind.Word,
            SymbolKind.OpenWord => NameKind.OpenWord,
            _ => NameKind.Category,
        };
        Add(kind, new(use.Name, use.Location), isDefinition);
        AddFeatures(use.AllFeatures());
    }

    private void AddFeatures(IEnumerable<Feature> features)
    {
        foreach (var feature in features.Where(feature => !feature.IsImplicit))
        {
            Add(NameKind.Feature, new(feature.Name, feature.Location));
        }
    }

    private void AddHeadTests(IEnumerable<HeadTest> tests)
    {
        foreach (var (symbol, word) in tests)
        {
            if (symbol is not null)
            {
                Add(KindOfSymbol(symbol.Text), symbol);
            }

            AddWordTests([word]);
        }
    }

    private void AddWordTests(IEnumerable<WordTest?> tests)
    {
        foreach (var test in tests.OfType<WordTest>())
        {
            Add(test.IsClass ? NameKind.Class : NameKind.Word, new(test.Text, test.Location));
        }
    }

    private void AddUses(NameKind kind, IEnumerable<Word> names)
    {
        foreach (var name in names)
        {
            Add(kind, name);
        }
    }

    private void Add(NameKind kind, Word? name, bool isDefinition = false)
    {
        if (name is not null)
        {
            var place = kind == NameKind.Word ? name.Location : PlaceOfName(name.Text, name.Location);
            found.Add(new(kind, name.Text, place, statement) { IsDefinition = isDefinition });
        }
    }

    private NameReference PossibleSymbol(string name, Location span) =>
        new(KindOfSymbol(name), name, PlaceOfName(name, span), statement);
}
