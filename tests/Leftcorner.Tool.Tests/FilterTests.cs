namespace Leftcorner.Tool.Tests;

/// <summary>The tool as a line filter. Pipes, heaps and locales need a process of its own.</summary>
public class FilterTests
{
    private static readonly string Corpus = string.Concat(
        Enumerable
            .Range(0, 1200)
            .Select(i => $"I count {i % 12}{string.Concat(Enumerable.Repeat(" with the 表", i * 7 % 5))}\n")
    );

    [Theory]
    [InlineData("brackets")]
    [InlineData("json")]
    [InlineData("svg")]
    public void Threads_give_the_bytes_of_one_thread(string format)
    {
        string[] command = ["parse", Examples.Dogs, "--format", format];
        Assert.Equal(Run(Corpus, command).Expect(1), Run(Corpus, [.. command, "--threads", "4"]));
    }

    [Fact]
    public void Each_line_is_answered_before_the_next_is_awaited()
    {
        List<long> written = [];
        Run(host => host with { Input = new Typist(Lines(host.Output)) }, "parse", Examples.Dogs, "--best", "0")
            .Expect(0);
        Assert.Equal([2, 4, 6], written);

        IEnumerable<string> Lines(Stream output)
        {
            foreach (string ending in (string[])["\n", "\r\n", "\r"])
            {
                yield return "I see I" + ending;
                written.Add(output.Length);
            }
        }
    }

    [SkippableFact]
    public void Parallel_gives_the_bytes_of_one_process_from_a_cold_cache()
    {
        var ran = Parallel(
            """LEFTCORNER_CACHE=$PWD/cache parallel --pipe --keep-order --jobs 2 --block 12k --quote leftcorner parse "$1" --format json <"$2" """
        );

        // Its status is the number of jobs with a sentence that failed, which is all of them.
        Assert.Equal(Run(Corpus, "parse", Examples.Dogs, "--format", "json") with { Status = 4 }, ran);
    }

    [SkippableFact]
    public void Parallel_resumes_with_the_jobs_that_did_not_finish()
    {
        string one = Run(Corpus, "parse", Examples.Dogs).Output;
        var ran = Parallel(
            """
            run() { parallel --pipe -N 400 --joblog log --resume --results 'out/{#}' --quote leftcorner parse "$1" <"$2"; }
            run "$@"

            # As if the second job had never run. The others are marked, to see that they do not run again.
            sed -i '/^2\t/d' log && rm out/2* && echo kept | tee out/1.err >out/3.err
            run "$@"
            cat out/1 out/2 out/3 out/*.err
            """
        );

        Assert.Equal(new(0, one + "kept\nkept\n", ""), ran);
    }

    [SkippableFact]
    public void A_closed_pipe_ends_the_tool_quietly()
    {
        Run("", "parse", Examples.Dogs).Expect(0);
        var ran = Shell(
            """
            yes "I see I" 2>/dev/null | leftcorner parse "$1" --best 0 --threads 2 | head -1; echo ${PIPESTATUS[1]}
            leftcorner generate "$1" --seed 1 --limit 2000000000 | head -1 >/dev/null; echo $?
            leftcorner expand "$2" | head -1 >/dev/null; echo $?
            """,
            Examples.Dogs,
            Scratch.Save("G.idlp", $"s --> {string.Join(", ", "abcdefghijkl".Select(word => $"\"{word}\""))}.")
        );

        Assert.Equal(new(0, "1\n0\n0\n0\n", ""), ran);
    }

    [SkippableFact]
    public void Processes_that_share_an_output_file_do_not_overwrite_each_other()
    {
        Run("", "parse", Examples.Dogs).Expect(0);
        Assert.Equal(
            "a\n1\nb\n",
            Shell(
                """{ echo a; echo "I see I" | leftcorner parse "$1" --best 0; echo b; } >out; cat out""",
                Examples.Dogs
            ).Output
        );
    }

    [SkippableFact]
    public void A_line_of_100_MB_is_refused_in_a_heap_smaller_than_it()
    {
        Run("", "parse", Examples.Dogs).Expect(0);
        var ran = Shell(
                """{ head -c 100000000 /dev/zero | tr '\0' a; printf '\nI see I\n'; } | DOTNET_GCHeapHardLimit=0x4000000 leftcorner parse "$1" --best 0""",
                Examples.Dogs
            )
            .Expect(1);

        Assert.Equal(["error: The line is too long: it passed the limit TextLength of 2,000,000.", "1"], ran.Lines);
    }

    [SkippableTheory]
    [InlineData("tr_TR.UTF-8")]
    [InlineData("de_DE.UTF-8")]
    public void The_locale_changes_nothing(string locale)
    {
        const string Input = "i SEE THE DOG WITH THE SCOPE\nI COUNT 1,000\n";
        var plain = Run(Input, "parse", Examples.Dogs, "--format", "html", "--threads", "2");

        Assert.Contains("cost 0.5", plain.Output);
        Assert.Equal(
            plain,
            Shell(
                """printf %s "$2" | env LC_ALL=$3 "$DOTNET" "$TOOL" parse "$1" --format html --threads 2""",
                Examples.Dogs,
                Input,
                locale
            )
        );
    }

    private static Ran Parallel(string script)
    {
        Require.Program("parallel", "parallel");
        return Shell(
            "export PARALLEL_HOME=$PWD/parallel\n" + script,
            Examples.Dogs,
            Scratch.Save("corpus.txt", Corpus)
        );
    }
}
