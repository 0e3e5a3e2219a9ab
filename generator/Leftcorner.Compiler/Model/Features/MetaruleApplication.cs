using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Makes the rule that a metarule's right side gives for one match. A daughter on the right continues the first one
/// on the left with its name, and keeps all that the rule wrote on that. Any other matched daughter is removed.
/// </summary>
internal sealed class MetaruleApplication(MetaruleStatement meta, Rule source)
{
    private readonly MetaruleBindings bindings = new(meta, source);
    private readonly List<Daughter> patterns = [.. meta.Input.Daughters];
    private readonly Func<Daughter, bool> wasHead = HeadFeatures.HeadTestOf(source);
    private readonly bool namesNewHead = meta.Output.Daughters.Any(daughter => daughter.IsHead);

    /// <summary>The indexes of the matched daughters that a daughter on the right has continued.</summary>
    private readonly HashSet<int> continued = [];

    /// <summary>The continued daughters that stay at their places in the rule, by their indexes.</summary>
    private readonly Dictionary<int, Element> staying = [];

    /// <summary>The derived rule, or null if its values clash.</summary>
    public Rule? Derive(MetaruleMatch match)
    {
        bindings.Bind(meta.Input.Mother, source.Mother);
        for (int i = 0; i < patterns.Count; i++)
        {
            bindings.Bind(patterns[i].Symbol, match.Daughters[i].Symbol);
        }

        var body = DeriveBody(match);
        var mother =
            meta.Output.Mother.Name == source.Mother.Name
                ? bindings.Merge(meta.Input.Mother, source.Mother, meta.Output.Mother)
                : bindings.Fill(meta.Output.Mother);
        if (bindings.HasClash)
        {
            return null;
        }

        if (bindings.Equations.Count > 0)
        {
            body = body.Then(new Condition(Number: null, bindings.Equations, meta.Name.Location));
        }

        var rule = source with
        {
            Mother = mother,
            Body = body,
            Cost = source.Cost + meta.Output.Cost,
            Origin = $"metarule {meta.Name.Text} on {source.Origin ?? source.Location.ToString()}",
            Source = source.AsWritten(),
        };
        return WithEnding(rule);
    }

    private Element DeriveBody(MetaruleMatch match)
    {
        var output = meta.Output.Body.MapLeaves(leaf =>
            leaf switch
            {
                Daughter daughter => DeriveDaughter(daughter, match),
                Condition condition => bindings.Fill(condition),
                _ => leaf,
            }
        );
        var others = match.Rest.MapLeaves(DeriveOther);
        if (!output.DescendantsAndSelf().Any(part => part is OtherDaughters))
        {
            return output.Then(others);
        }

        return output.MapLeaves(leaf => leaf is OtherDaughters ? others : leaf);
    }

    /// <summary>What becomes of a leaf of the rule's own body.</summary>
    private Element DeriveOther(Element leaf) =>
        leaf switch
        {
            Daughter daughter => daughter with { IsHead = wasHead(daughter) && !namesNewHead },
            MatchedPlace place when staying.TryGetValue(place.Index, out var daughter) => daughter,
            MatchedPlace => Sequence.Empty(leaf.Location),
            _ => leaf,
        };

    /// <summary>What becomes of a daughter of the right side.</summary>
    private Element DeriveDaughter(Daughter output, MetaruleMatch match)
    {
        if (FindContinued(output) is not { } index)
        {
            return output with { Symbol = bindings.Fill(output.Symbol) };
        }

        continued.Add(index);
        var daughter = Continue(patterns[index], match.Daughters[index], output);
        if (!StaysInPlace(output))
        {
            return daughter;
        }

        staying.Add(index, daughter);
        return Sequence.Empty(output.Location);
    }

    /// <summary>The first free daughter on the left with the same name, and if possible the same label.</summary>
    private int? FindContinued(Daughter output)
    {
        var candidates = Enumerable
            .Range(0, patterns.Count)
            .Where(i => !continued.Contains(i) && patterns[i].Symbol.Name == output.Symbol.Name);
        return candidates.OrderBy(i => patterns[i].Label != output.Label).Cast<int?>().FirstOrDefault();
    }

    /// <summary>
    /// In an ID rule, a plain sister of <c>...</c> stays where it was, under any <c>&lt;&lt;</c> there.
    /// </summary>
    private bool StaysInPlace(Daughter output)
    {
        if (source.IsOrdered || meta.Output.Body is not Sequence { IsChain: false } list)
        {
            return false;
        }

        return list.Items.Any(item => ReferenceEquals(item, output)) && list.Items.Any(item => item is OtherDaughters);
    }

    private Daughter Continue(Daughter pattern, Daughter found, Daughter output) =>
        found with
        {
            Symbol = bindings.Merge(pattern.Symbol, found.Symbol, output.Symbol),
            Label = output.Label ?? found.Label,
            IsHead = namesNewHead ? output.IsHead : wasHead(found),
            IsFunction = output.IsFunction || found.IsFunction,
            HeadWord = output.HeadWord ?? found.HeadWord,
            FunctionWord = output.FunctionWord ?? found.FunctionWord,
        };

    /// <summary>
    /// Gives the rule the metarule's target or builder, if that has one. Otherwise it keeps its own, and its target
    /// loses the daughters that are gone.
    /// </summary>
    private Rule WithEnding(Rule rule)
    {
        if (meta.Output.Target is not null || meta.Output.Builder is not null)
        {
            return rule with { Target = meta.Output.Target, Builder = meta.Output.Builder };
        }

        if (rule.Target is not { } target)
        {
            return rule;
        }

        HashSet<string?> gone = [.. source.Daughters.Select(daughter => daughter.Name)];
        gone.ExceptWith(rule.Daughters.Select(daughter => daughter.Name));
        List<TargetPiece> kept = [];
        bool hasPartner = false;
        foreach (var piece in target.Pieces)
        {
            // A piece stays joined only while something of its join is left before it.
            hasPartner &= piece.IsJoined;
            if (!gone.Contains(piece.Daughter))
            {
                kept.Add(piece with { IsJoined = hasPartner });
                hasPartner = true;
            }
        }

        return rule with
        {
            Target = target with { Pieces = kept },
        };
    }
}
