using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.Diagnostics;

/// <summary>LC0207, for daughters that can change places.</summary>
public class InterchangeTests
{
    private const string Things = """ t(lamp) --> "lamp". t(box) --> "box".""";

    [Theory]
    [InlineData("""s --> "put", a:t, "in", b:t.""", "a:t and b:t")]
    [InlineData("""s --> "put" << a:t, b:t.""", "a:t and b:t")]
    [InlineData("""s --> "put", a:t, "in", b:t. "put" << t.""", "a:t and b:t")]
    [InlineData("""s --> ^"put", t, (into:t).""", "t and into:t")]
    [InlineData("s --> a:t, b:t*.", "a:t and b:t")]
    [InlineData("s --> a:t(X), b:t(X).", "a:t(X) and b:t(X)")]
    [InlineData("""s(A, B) --> "put", t(A), "in", t(B).""", "t(A) and t(B)")]
    [InlineData("""s --> a:<t | "it">, b:<t | "it">.""", "a:t and b:t")]
    [InlineData("""s --> t, a:<"on" | "off">, b:<"on" | "off">.""", "a:\"on\" and b:\"on\"")]
    [InlineData("type s: int. s --> t, a:$integer, ^$word, b:$integer => { a - b }.", "a:$integer and b:$integer")]
    public void Daughters_that_nothing_tells_apart_are_named(string rule, string daughters)
    {
        var diagnostic = Assert.Single(Compile(rule + Things).Diagnostics);
        Assert.Equal("LC0207", diagnostic.Descriptor.Id);
        Assert.StartsWith($"{daughters} can change places", diagnostic.Message);
        Assert.Contains("Write +s", diagnostic.Message);
    }

    [Theory]
    [InlineData("""+s --> "put", a:t, "in", b:t.""")]
    [InlineData("""s --> "put", a:t << b:t.""")]
    [InlineData("""s --> "from" << a:t, "to" << b:t.""")]
    [InlineData("""s --> a:t << "in", b:t. "in" << t(box).""")]
    [InlineData("""s --> a:t & "ga", b:t & "o".""")]
    [InlineData("s --> a:t(lamp), b:t(box).")]
    [InlineData("s --> a:t@lamp, b:t@box.")]
    [InlineData("s --> a:t(X), b:t(Y), {X == lamp, Y == box}.")]
    [InlineData("s --> a:t, b:t. t(lamp) << t(box).")]
    [InlineData("""s --> <a:t | b:t>, "x".""")]
    [InlineData("""s --> t, t, a:"x", b:"x".""")]
    [InlineData("s --> a:t, a:t.")]
    [InlineData("""s --> nsubj:t, ^v, obj:t. v --> "sees".""")]
    public void Daughters_that_may_be_told_apart_or_mean_the_same_are_not(string rule) =>
        Assert.Equal("", Compile(rule + Things).Ids());
}
