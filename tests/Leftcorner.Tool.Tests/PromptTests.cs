namespace Leftcorner.Tool.Tests;

public class PromptTests
{
    [Fact]
    public void The_prompt_reloads_an_edited_grammar_and_keeps_the_last_sound_one()
    {
        string grammar = Scratch.Save("G.idlp", "include \"Words.idlp\". s --> w."),
            words = Scratch.Beside(grammar, "Words.idlp", "w --> \"a\".");
        var ran = Run(
                host => host with { Input = new Typist(Typing()), InputIsTerminal = true },
                "parse",
                grammar,
                "--best",
                "0"
            )
            .Expect(1);

        Assert.Equal(["0", "1", "1", "1"], ran.Lines);
        Assert.Matches(
            @"^Type a sentence.*\n> > The grammar is reloaded\.\n> .*Words\.idlp\(1,\d+\): error.*\nFor examples, run: leftcorner help LC\d+\nThe grammar stays as it was\.\n> There is no file.*stays as it was\.\n> \n$",
            ran.Error
        );

        IEnumerable<string> Typing()
        {
            yield return "b\n";
            File.WriteAllText(words, "w --> \"b\".");
            yield return "b\n";
            File.WriteAllText(words, "w --> \"c");
            yield return "b\n";
            File.Delete(grammar);
            yield return "b\n";
        }
    }

    [Fact]
    public void A_long_batch_shows_its_progress_on_a_terminal()
    {
        var error = new Watcher("2 lines, 1 failed");
        var ran = Run(
            host => host with { Input = new Typist(Slowly()), Error = error, ErrorIsTerminal = true },
            "parse",
            Examples.Dogs,
            "--best",
            "0"
        );

        Assert.Contains("2 lines, 1 failed", error.ToString());
        Assert.Equal(["1", "0"], ran.Lines);

        // The cursor is there to be seen if Ctrl+C comes now.
        Assert.DoesNotMatch(@"(?s)\e\[\?25l(?:(?!\e\[\?25h).)*2 lines", error.ToString());

        IEnumerable<string> Slowly()
        {
            yield return "I see I\nI\n";
            error.Seen.Task.Wait(TimeSpan.FromSeconds(40));
        }
    }

    private sealed class Watcher(string awaited) : StringWriter
    {
        public TaskCompletionSource Seen { get; } = new();

        public override void Write(string? value)
        {
            base.Write(value);
            if (ToString().Contains(awaited))
            {
                Seen.TrySetResult();
            }
        }
    }
}
