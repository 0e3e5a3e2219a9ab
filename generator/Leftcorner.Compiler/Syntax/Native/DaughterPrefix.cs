namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>What stands before a daughter's symbol or a choice: a label, and marks on either side of it.</summary>
internal readonly record struct DaughterPrefix(string? Label, bool IsHead, bool IsFunction)
{
    public bool IsEmpty => this == default;

    public static DaughterPrefix Read(TokenCursor tokens)
    {
        DaughterPrefix prefix = default;
        while (true)
        {
            if (tokens.Accept("^"))
            {
                prefix = prefix with { IsHead = true };
            }
            else if (tokens.Accept("~"))
            {
                prefix = prefix with { IsFunction = true };
            }
            else if (tokens.SeesNameAndColon)
            {
                // A label may have colons of its own, as nsubj:pass does.
                string part = tokens.Take().Text;
                tokens.Expect(":");
                prefix = prefix with { Label = prefix.Label is null ? part : $"{prefix.Label}:{part}" };
            }
            else
            {
                return prefix;
            }
        }
    }

    /// <summary>Makes <c>&lt;x:a | x:b&gt;</c> of <c>x:&lt;a | b&gt;</c>, so later stages see only daughters.</summary>
    public Element GiveToEach(Element element, TokenCursor tokens)
    {
        var prefix = this;
        Element Give(Element part) => prefix.GiveToEach(part, tokens);

        return element switch
        {
            Daughter daughter => GiveTo(daughter, tokens),
            Choice choice => choice with { Alternatives = [.. choice.Alternatives.Select(Give)] },
            Optional optional => optional with { Body = Give(optional.Body) },
            Repetition repetition => repetition with { Body = Give(repetition.Body) },
            Sequence when element.Parts.Count(part => part.Daughters().Any()) > 1 => throw tokens.Fail(
                element.Location,
                "A label or mark on a choice is for one daughter, and this alternative has several. "
                    + $"Give them a category, as in: +part --> {element.Location.Excerpt}."
            ),
            Sequence sequence => sequence with { Items = [.. sequence.Items.Select(Give)] },
            _ => element,
        };
    }

    private Daughter GiveTo(Daughter daughter, TokenCursor tokens)
    {
        if (Label is not null && daughter.Label is not null)
        {
            throw tokens.Fail(
                daughter.Location,
                $"The choice gives this daughter the label '{Label}'. Remove that label or '{daughter.Label}'."
            );
        }

        return daughter with
        {
            Label = Label ?? daughter.Label,
            HasLabelOfChoice = Label is not null || daughter.HasLabelOfChoice,
            IsHead = IsHead || daughter.IsHead,
            IsFunction = IsFunction || daughter.IsFunction,
        };
    }
}
