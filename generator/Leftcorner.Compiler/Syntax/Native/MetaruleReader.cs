namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads <c>metarule passive: vp --&gt; np, ... ==&gt; vp[+pas] --&gt; (pp), ... .</c></summary>
internal static class MetaruleReader
{
    public static MetaruleStatement ReadMetarule(TokenCursor tokens, Token keyword)
    {
        if (!tokens.Peek(1).Is(":"))
        {
            throw tokens.Expected("a name and a colon, as in: metarule passive:");
        }

        var name = tokens.ReadName("the metarule's name");
        tokens.Expect(":");
        var input = ReadSide(tokens);
        tokens.Expect("==>");
        var output = RuleReader.ReadEnding(tokens, ReadSide(tokens));

        var items = input.Body is Sequence { IsChain: false } list ? list.Items : [input.Body];
        if (items.FirstOrDefault(item => item is not (Daughter or OtherDaughters)) is { } group)
        {
            throw tokens.Fail(
                group.Location,
                "The left side of a metarule lists plain daughters and '...', with commas. "
                    + "A daughter there also matches one that is optional, chosen or repeated."
            );
        }

        if (!OtherDaughtersAgree(input.Body, output.Body))
        {
            throw tokens.Fail(
                name.Location,
                "'...' stands for the other daughters of a rule. "
                    + "Write it once on each side of ==>, unrepeated, or on neither."
            );
        }

        var pattern = input with { Body = new Sequence(items, IsChain: false, input.Body.Location) };
        return new(name, pattern, output, tokens.Since(keyword));
    }

    private static Rule ReadSide(TokenCursor tokens)
    {
        var first = tokens.Current;
        var mother = DaughterReader.ReadCategory(tokens);
        tokens.Expect("-->");
        var body = BodyReader.OfMetarules.ReadSequence(tokens);
        return new(mother, body, IsOrdered: false, tokens.Since(first));
    }

    private static bool OtherDaughtersAgree(Element input, Element output)
    {
        int taken = CountOtherDaughters(input);
        bool isRepeated = output.DescendantsAndSelf().OfType<Repetition>().Any(loop => CountOtherDaughters(loop) > 0);
        return taken <= 1 && CountOtherDaughters(output) == taken && !isRepeated;
    }

    private static int CountOtherDaughters(Element element) =>
        element.DescendantsAndSelf().Count(part => part is OtherDaughters);
}
