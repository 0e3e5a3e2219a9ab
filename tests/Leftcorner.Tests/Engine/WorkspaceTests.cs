using System.Runtime.CompilerServices;
using Leftcorner.Tests.Guiding;

namespace Leftcorner.Tests.Engine;

/// <summary>These measure the whole process's memory, so no other test may run beside them.</summary>
[CollectionDefinition(nameof(WorkspaceTests), DisableParallelization = true)]
public class RunsAlone;

/// <summary>What a thread keeps between parses.</summary>
[Collection(nameof(WorkspaceTests))]
public class WorkspaceTests
{
    private const string Plain = """+s --> s, "a" | "a".""";
    private const string Valued = """+s(X) --> s(X), "a". s(x) --> "a".""";

    [Theory]
    [InlineData(Plain, false)]
    [InlineData(Valued, false)]
    [InlineData(Valued, true)]
    public void A_thread_does_not_keep_the_memory_of_a_huge_parse(string grammar, bool robust)
    {
        var parser = Grammars.Load(grammar);
        string text = string.Concat(Enumerable.Repeat("a ", 200_000)) + (robust ? "zzz a" : "");
        long before = GC.GetTotalMemory(forceFullCollection: true);

        Assert.True(Succeeds(parser, text, new() { Robust = robust }));
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, long.MinValue, 16 << 20);
    }

    [Fact]
    public void Small_parses_do_not_keep_a_huge_workspace_in_use()
    {
        var inner = Grammars.Load(Valued);
        var project = new TestProject("""s --> "a", {Weigh}.""")
        {
            CSharp = """
                partial class GParser
                {
                    public static long Bytes;
                    private partial bool Weigh() => (Bytes = GC.GetTotalMemory(forceFullCollection: true)) > 0;
                }
                static class Probe
                {
                    public static long Run() => new GParser().Recognize("a") ? GParser.Bytes : 0;
                }
                """,
        };
        long before = (long)project.Probe()!;

        Assert.True(Succeeds(inner, string.Concat(Enumerable.Repeat("a ", 200_000)), new()));
        project.Probe();
        Assert.InRange((long)project.Probe()! - before, long.MinValue, 16 << 20);
    }

    [Theory]
    [InlineData(Plain, "a a", false, false)]
    [InlineData(Valued, "a a", false, false)]
    [InlineData(Valued, "a b", false, false)]
    [InlineData(Valued, "a a", true, false)]
    [InlineData(Valued, "a b a", true, true)]
    public void A_thread_does_not_keep_the_last_parser(string grammar, string text, bool guided, bool robust)
    {
        var options = new ParseOptions { Guide = guided ? new ListedArcs() : null, Robust = robust };
        var parser = UseAndDrop(new TestProject(grammar), text, options);
        GC.Collect();
        Assert.False(parser.IsAlive);
    }

    [Fact]
    public void A_thread_does_not_keep_the_objects_of_the_last_sentence()
    {
        var project = new TestProject("""list $thing: object. s(X) --> "take", $thing(X), {nonvar(X)}.""")
        {
            CSharp = """
                static class Probe
                {
                    public static WeakReference Run()
                    {
                        var parser = new GParser();
                        var thing = new object();
                        parser.ThingList.Add("lamp", thing);
                        return parser.Parse("take lamp").Success ? new(thing) : throw new InvalidOperationException();
                    }
                }
                """,
        };
        var thing = (WeakReference)project.Probe()!;
        GC.Collect();
        Assert.False(thing.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Succeeds(Parser parser, string text, ParseOptions options) =>
        parser.Parse(text, options).Success;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseAndDrop(TestProject project, string text, ParseOptions options)
    {
        var parser = project.Load();
        var result = parser.Parse(text, options);
        Assert.NotEmpty(result.ToString() + result.Trees.Take(20).Count());
        return new(parser);
    }
}
