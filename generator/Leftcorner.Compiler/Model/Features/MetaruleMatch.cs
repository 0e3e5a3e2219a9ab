using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>One way in which the left side of a metarule fits a rule, and the rule that its right side then makes.</summary>
internal sealed class MetaruleMatch(MetaruleStatement meta, Rule source)
{
    private readonly Dictionary<string, Term> bindings = [];
    private readonly HashSet<string> used = source.VariableNames();

    // What the rule's own variables have to be, where the metarule writes one of its variables in two places.
    private readonly List<Goal> equations = [];
    private bool clashes;

    public static IEnumerable<Rule> Apply(MetaruleStatement meta, Rule source)
    {
        List<Daughter> wanted = [.. meta.Input.Daughters];
        var isHead = source.HeadTest();
        List<(Element Body, Daughter[] Found)> ways = Fits(meta.Input.Mother, source.Mother) ? [(source.Body, [])] : [];
        foreach (var pattern in wanted)
        {
            ways =
            [
                .. ways.SelectMany(way =>
                        way.Body.Choose(
                                source.IsOrdered,
                                daughter => Fits(pattern, daughter, isHead(daughter)),
                                daughter => new Taken(way.Found.Length, daughter.Location)
                            )
                            .Select(next => (next.Body, (Daughter[])[.. way.Found, next.Chosen]))
                    )
                    .Take(Rewriting.DerivedRules + 1),
            ];
            _ = ways.Count <= Rewriting.DerivedRules ? 0 : throw TooMany(meta);
        }

        bool takesOthers = meta.Input.Body.Parts.Any(part => part is OtherDaughters);
        return ways.Select(way =>
                (takesOthers ? way.Body : way.Body.Without(_ => true)) is { } body
                    ? new MetaruleMatch(meta, source).Derive(body, wanted, way.Found)
                    : null
            )
            .OfType<Rule>();
    }

    public static LimitException TooMany(MetaruleStatement meta) =>
        new(
            meta.Name.Location,
            nameof(Rewriting.DerivedRules),
            Rewriting.DerivedRules,
            "The metarules derive too many rules",
            "Narrow their left sides, so that fewer apply to each other's results."
        );

    private static bool Fits(Daughter pattern, Daughter daughter, bool isHead) =>
        Fits(pattern.Symbol, daughter.Symbol)
        && (isHead || !pattern.IsHead)
        && (daughter.IsFunction || !pattern.IsFunction)
        && (pattern.Label ?? daughter.Label) == daughter.Label
        && Fits(pattern.HeadWord, daughter.HeadWord)
        && Fits(pattern.FunctionWord, daughter.FunctionWord);

    private static bool Fits(WordTest? pattern, WordTest? test) =>
        pattern is null || (pattern.Text, pattern.IsClass) == (test?.Text, test?.IsClass);

    private static bool Fits(SymbolUse pattern, SymbolUse use) =>
        (pattern.Kind, pattern.Name) == (use.Kind, use.Name)
        && Pairs(pattern, use).All(pair => Fits(pair.Pattern, pair.Value, null));

    private static IEnumerable<(Term Pattern, Term? Value)> Pairs(SymbolUse pattern, SymbolUse use) =>
        (pattern.Arguments ?? [])
            .Select((argument, i) => (argument, use.Arguments?.ElementAtOrDefault(i)))
            .Concat(pattern.Features.Select(feature => (feature.Value, use.ValueOf(feature.Name))));

    /// <summary>Whether the rule writes all that a pattern does. The pattern's variables are reported with what they stand for.</summary>
    private static bool Fits(Term pattern, Term? value, Action<Variable, Term?>? bind)
    {
        if (pattern is Variable variable)
        {
            bind?.Invoke(variable, value);
            return true;
        }

        return (pattern, value) switch
        {
            (Both both, _) => Fits(both.First, value, bind) && Fits(both.Second, value, bind),
            (_, Both both) => Fits(pattern, Fits(pattern, both.First, null) ? both.First : both.Second, bind),
            (Record a, Record b) => (a.Type is null || Fits(a.Type, b.Type, bind))
                && a.Features.All(f => Fits(f.Value, b.Features.FirstOrDefault(g => g.Name == f.Name)?.Value, bind)),
            (Compound a, Compound b) when (a.Name, a.Arguments.Count) == (b.Name, b.Arguments.Count) => PartsFit(),
            (ListTerm a, ListTerm b) when (a.Members.Count, a.Tail is null) == (b.Members.Count, b.Tail is null) =>
                PartsFit(),
            _ => value.Is(pattern),
        };

        bool PartsFit() => pattern.Parts.Zip(value!.Parts, (part, given) => Fits(part, given, bind)).All(fits => fits);
    }

    private Rule? Derive(Element matched, List<Daughter> wanted, Daughter[] found)
    {
        Bind(meta.Input.Mother, source.Mother);
        for (int i = 0; i < found.Length; i++)
        {
            Bind(wanted[i].Symbol, found[i].Symbol);
        }

        // A daughter on the right continues the first one on the left with its name. In an ID rule it stays in place, under any << of the rule.
        var staying = new Element?[found.Length];
        List<int> free = [.. Enumerable.Range(0, found.Length)];
        var body = meta.Output.Body.MapLeaves(leaf =>
        {
            if (leaf is not Daughter daughter)
            {
                return leaf is Condition condition
                    ? condition with
                    {
                        Goals =
                        [
                            .. condition.Goals.Select(goal =>
                                goal with
                                {
                                    Arguments = [.. goal.Arguments.Select(Fill)],
                                }
                            ),
                        ],
                    }
                    : leaf;
            }

            int i = free.Where(i => wanted[i].Symbol.Name == daughter.Symbol.Name)
                .OrderBy(i => wanted[i].Label != daughter.Label)
                .DefaultIfEmpty(-1)
                .First();
            if (!free.Remove(i))
            {
                return daughter with { Symbol = Fill(daughter.Symbol) };
            }

            var next = Continue(wanted[i], found[i], daughter);
            bool stays =
                !source.IsOrdered
                && meta.Output.Body is Sequence { IsChain: false } list
                && list.Items.Any(item => ReferenceEquals(item, leaf))
                && list.Items.Any(item => item is OtherDaughters);
            staying[i] = stays ? next : null;
            return stays ? Rewriting.Nothing(leaf.Location) : next;
        });

        bool newHead = meta.Output.Daughters.Any(daughter => daughter.IsHead);
        var isHead = source.HeadTest();
        var others = matched
            .Map(daughter => daughter with { IsHead = isHead(daughter) && !newHead })
            .MapLeaves(leaf => leaf is Taken taken ? staying[taken.Index] ?? Rewriting.Nothing(leaf.Location) : leaf);
        body = body.DescendantsAndSelf().Any(part => part is OtherDaughters)
            ? body.MapLeaves(leaf => leaf is OtherDaughters ? others : leaf)
            : body.Then(others);
        var mother =
            meta.Output.Mother.Name == source.Mother.Name
                ? Merge(meta.Input.Mother, source.Mother, meta.Output.Mother)
                : Fill(meta.Output.Mother);
        HashSet<string> gone =
        [
            .. source
                .Daughters.Select(daughter => daughter.Name)
                .Except(body.Daughters().Select(daughter => daughter.Name)),
        ];
        var ending = meta.Output.Target is null && meta.Output.Builder is null ? source : meta.Output;
        return clashes
            ? null
            : source with
            {
                Mother = mother,
                Body = equations.Count == 0 ? body : body.Then(new Condition(null, equations, meta.Name.Location)),
                Cost = source.Cost + meta.Output.Cost,
                Target = ending.Target is { } target
                    ? target with
                    {
                        Pieces =
                        [
                            .. target.Pieces.Where(piece =>
                                !ReferenceEquals(ending, source) || !gone.Contains(piece.Daughter ?? "")
                            ),
                        ],
                    }
                    : null,
                Builder = ending.Builder,
                Origin = $"metarule {meta.Name.Text} on {source.Origin ?? source.Location.ToString()}",
            };
    }

    private Daughter Continue(Daughter pattern, Daughter found, Daughter output) =>
        found with
        {
            Symbol = Merge(pattern.Symbol, found.Symbol, output.Symbol),
            Label = output.Label ?? found.Label,
            IsHead = meta.Output.Daughters.Any(daughter => daughter.IsHead) ? output.IsHead : source.HeadTest()(found),
            IsFunction = output.IsFunction || found.IsFunction,
            HeadWord = output.HeadWord ?? found.HeadWord,
            FunctionWord = output.FunctionWord ?? found.FunctionWord,
        };

    /// <summary>The right side replaces a value that the left side names, and unifies with any other. A variable that matched nothing is written in.</summary>
    private SymbolUse Merge(SymbolUse pattern, SymbolUse found, SymbolUse output)
    {
        var arguments = output.Arguments ?? (found.Arguments is null ? pattern.Arguments : null);
        var merged = found with
        {
            Arguments = arguments
                ?.Select(
                    (argument, i) =>
                        pattern.Arguments is null
                            ? Unify(found.Arguments?.ElementAtOrDefault(i), Fill(argument))
                            : Fill(argument)
                )
                .ToList()
                ?? found.Arguments,
        };
        merged = pattern
            .Features.Where(feature => found.ValueOf(feature.Name) is null or Variable { IsAnonymous: true })
            .Aggregate(merged, (use, feature) => use.With(feature.Name, Fill(feature.Value)));
        return output.Features.Aggregate(merged, (use, feature) =>
            use.With(
                feature.Name,
                Unify(pattern.ValueOf(feature.Name) is null ? use.ValueOf(feature.Name) : null, Fill(feature.Value))
            )
        );
    }

    private Term Unify(Term? old, Term value)
    {
        clashes |=
            (old.Known() is { } a && value.IsBound() && !value.Is(a))
            || (value.Known() is { } b && old.IsBound() && !old.Is(b));
        return old.And(value);
    }

    private void Bind(SymbolUse pattern, SymbolUse use)
    {
        foreach (var (part, written) in Pairs(pattern, use))
        {
            Fits(part, written, (variable, value) =>
            {
                if (variable.IsAnonymous || value is null or Variable { IsAnonymous: true })
                {
                    return;
                }

                if (!bindings.TryGetValue(variable.Name, out var earlier))
                {
                    bindings[variable.Name] = value;
                }
                else if (SyntaxText.Of(earlier) != SyntaxText.Of(value))
                {
                    Unify(earlier, value);
                    equations.Add(Rewriting.Goal("=", earlier, value, variable.Location));
                }
            });
        }
    }

    private SymbolUse Fill(SymbolUse use) =>
        use with
        {
            Arguments = use.Arguments?.Select(Fill).ToList(),
            Features = Fill(use.Features),
        };

    private List<Feature> Fill(IEnumerable<Feature> features) =>
        [.. features.Select(feature => feature with { Value = Fill(feature.Value) })];

    /// <summary>A term of the metarule, with the rule's terms for its variables and new names for those that matched nothing.</summary>
    private Term Fill(Term term) =>
        term switch
        {
            Variable { IsAnonymous: false } variable => bindings.TryGetValue(variable.Name, out var value)
                ? value
                : bindings[variable.Name] = used.Fresh($"{variable.Name}_{meta.Name.Text}", variable.Location),
            Compound compound => compound with { Arguments = [.. compound.Arguments.Select(Fill)] },
            ListTerm list => list with
            {
                Members = [.. list.Members.Select(Fill)],
                Tail = list.Tail is null ? null : Fill(list.Tail),
            },
            Record record => record with { Features = Fill(record.Features) },
            Both both => both with { First = Fill(both.First), Second = Fill(both.Second) },
            Arithmetic sum => sum with { Left = Fill(sum.Left), Right = Fill(sum.Right) },
            _ => term,
        };

    /// <summary>The place of a daughter that the left side has matched.</summary>
    private sealed record Taken(int Index, Location Location) : Element(Location);
}
