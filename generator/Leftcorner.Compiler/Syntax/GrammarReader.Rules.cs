using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

internal sealed partial class GrammarReader
{
    private StatementList ReadRules(Token first)
    {
        var mother = ReadCategory();
        if (!Accept("-->"))
        {
            throw Current.Kind == TokenKind.Broken
                ? new Mistake()
                : Fail(
                    Descriptors.Syntax,
                    Current.Location,
                    $"Expected '-->' or '<<' after '{mother.Name}'.{Wording.Suggest(mother.Name, Keywords, "A rule reads: mother --> daughter, daughter.")}"
                );
        }

        var start = first;
        return new(
            Separated(
                () =>
                {
                    start = Previous.Is("|") ? Current : start;
                    return ReadEnding(new Rule(mother, ReadSequence(), allOrdered || first.Is("+"), default)) with
                    {
                        Location = Since(start),
                    };
                },
                "|"
            ),
            Since(first)
        );
    }

    /// <summary>Reads a rule's cost and its target or builder, in either order.</summary>
    private Rule ReadEnding(Rule rule)
    {
        bool costed = SeesCost();
        rule = costed ? rule with { Cost = ReadCost() } : rule;
        if (Accept("=>"))
        {
            rule =
                Current.Kind == TokenKind.Code
                    ? rule with
                    {
                        Builder = new(Current.Text, tokens[at++].Location),
                    }
                    : rule with
                    {
                        Target = ReadTarget(),
                    };
        }

        return !costed && SeesCost() ? rule with { Cost = ReadCost() } : rule;
    }

    private bool SeesCost() => Current.IsName("cost") && (Peek(1).Kind == TokenKind.Number || Peek(1).Is("-"));

    private double ReadCost()
    {
        at++;
        return Current.Is("-")
            ? throw Fail(
                Descriptors.Syntax,
                Current.Location,
                "A cost cannot be negative. Give the other rules a higher one."
            )
            : (double)ReadNumber("a cost");
    }

    private Element ReadSequence() => ReadParts(() => ReadParts(ReadRepetition, "<<"), ",");

    private Element ReadParts(Func<Element> read, string separator)
    {
        var (first, outer) = (Current, depth);
        var items = Separated(
            () =>
            {
                var item = read();
                Deepen();
                return item;
            },
            separator
        );
        depth = outer;
        return items.Count == 1 ? items[0] : new Sequence(items, separator == "<<", Since(first));
    }

    private Element ReadRepetition()
    {
        var first = Current;
        var element = ReadElement();

        // A plus that begins a line begins the next rule, after a forgotten full stop.
        bool repeats = Accept("*") || (!(Current.StartsLine && BeginsRuleOrOrder(at, arrowOnly: true)) && Accept("+"));
        return repeats ? new Repetition(element, Previous.Is("+"), Since(first)) : element;
    }

    private Element ReadElement()
    {
        var first = Current;
        if (Accept("("))
        {
            var body = Nested(ReadSequence);
            if (Current.Is("|"))
            {
                var rest = Accept("|") ? Nested(() => Separated(ReadSequence, "|")) : [];
                string choice = body.Location.To(rest[rest.Count - 1].Location).Excerpt;
                diagnostics.Report(
                    Descriptors.ChoiceInParentheses,
                    first.Location.To(Current.Location),
                    $"Parentheses mean optional. Write <{choice}> for a choice, or (<{choice}>) for an optional choice."
                );
            }

            Expect(")");
            return new Optional(body, Since(first));
        }

        if (Current.Is("<<") && Current.Location.Length == 2)
        {
            // Two choices open at once.
            tokens[at] = first with
            {
                Text = "<",
                Location = first.Location with { Start = first.Location.Start + 1, Length = 1 },
            };
            return ReadChoice(first);
        }

        if (Current.Is("[") && Peek(1).Is("]"))
        {
            at += 2;
            return new Sequence([], false, Since(first));
        }

        return Accept("<") ? ReadChoice(first)
            : Accept("{") ? ReadCondition(first)
            : inMetarule && Accept("...") ? new OtherDaughters(Previous.Location)
            : ReadDaughter();
    }

    private Choice ReadChoice(Token first)
    {
        var alternatives = Nested(() => Separated(ReadSequence, "|"));
        Expect(">");
        return new(alternatives, Since(first));
    }

    /// <summary>The marks may stand before or after the label. A label may have colons of its own, as <c>nsubj:pass</c> does.</summary>
    private Daughter ReadDaughter()
    {
        var first = Current;
        bool isHead = false,
            isFunction = false;
        string? label = null;
        while (true)
        {
            if (Accept("^") || Accept("~"))
            {
                (isHead, isFunction) = (isHead || Previous.Is("^"), isFunction || Previous.Is("~"));
            }
            else if (Current.Kind == TokenKind.Name && Peek(1).Is(":"))
            {
                label = label is null ? Current.Text : $"{label}:{Current.Text}";
                at += 2;
            }
            else
            {
                break;
            }
        }

        if (Current.StartsLine && BeginsRuleOrOrder(at, arrowOnly: true))
        {
            throw Fail(
                Descriptors.Syntax,
                Previous.Location,
                $"Expected a daughter after '{Previous.Text}', but the next rule begins. End this one with a full stop."
            );
        }

        var daughter = new Daughter(ReadSymbol(), default)
        {
            Label = label,
            IsHead = isHead,
            IsFunction = isFunction,
        };
        while ((daughter.HeadWord is null && Accept("@")) || (daughter.FunctionWord is null && Accept("~")))
        {
            daughter = Previous.Is("@")
                ? daughter with
                {
                    HeadWord = ReadWordTest(),
                }
                : daughter with
                {
                    FunctionWord = ReadWordTest(),
                };
        }

        return daughter with
        {
            Location = Since(first),
        };
    }

    private SymbolUse ReadSymbol()
    {
        var first = Current;
        if (first.Kind == TokenKind.Name)
        {
            return ReadUse(tokens[at++]);
        }

        if (first.Kind != TokenKind.Quoted && !Accept("["))
        {
            throw Expected("a daughter: a category, a \"word\", or [] for nothing");
        }

        string text = string.Join(
            " ",
            first.Is("[") ? Separated(() => ReadListedWord().Text, ",") : [ReadListedWord().Text]
        );
        _ = first.Is("[") ? Expect("]") : first;
        return new(SymbolKind.Word, text, null, [], Since(first));
    }

    private SymbolUse ReadCategory() =>
        Current.Kind == TokenKind.Name && Current.Text[0] != '$' ? ReadUse(tokens[at++]) : throw Expected("a category");

    private SymbolUse ReadUse(Token name)
    {
        var arguments = !Current.FollowsSpace && Accept("(") ? ReadArguments() : null;
        var features = !Current.FollowsSpace && Accept("[") ? ReadFeatures() : [];
        if (Current.Is("(") && !Current.StartsLine)
        {
            throw Fail(
                Descriptors.Syntax,
                Current.Location,
                $"Write '{name.Text}(' without a space for arguments, or put a comma before an optional daughter."
            );
        }

        return new(
            name.Text[0] == '$' ? SymbolKind.OpenWord : SymbolKind.Category,
            name.Text,
            arguments,
            features,
            Since(name)
        );
    }

    private WordTest ReadWordTest()
    {
        var first = Current;
        return Accept("#")
            ? new(Expect(TokenKind.Name, "the name of a class").Text, true, Since(first))
            : new(ReadListedWord().Text, false, first.Location);
    }

    /// <summary>A name, number or quotation.</summary>
    private Word ReadWord(string what) =>
        Current.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Quoted
            ? new(Current.Text, tokens[at++].Location)
            : throw Expected(what);

    /// <summary>A word of the source language, which cannot be blank.</summary>
    private Word ReadListedWord()
    {
        var word = ReadWord("a word");
        if (
            Enumerable
                .Range(0, word.Text.Length)
                .All(i => Shared.Characters.KindAt(word.Text, i, out _) == Shared.CharacterKind.Space)
        )
        {
            diagnostics.Report(
                Descriptors.EmptyWord,
                word.Location,
                "A word cannot be empty. For a rule with no daughters write [], as in: gap --> []."
            );
        }

        return word;
    }
}
