using Adventure;

namespace Leftcorner.Samples.Tests.Adventure;

/// <summary>Each test is a transcript. Its lines that begin with "> " are typed, and the rest must come back.</summary>
public class AdventureTests
{
    private const string ToTheCellar = "take the lamp and go down";

    [Fact]
    public void The_walkthrough_wins()
    {
        string[] transcript = Play(Program.Walkthrough);
        Assert.Equal(Program.Walkthrough.Count, transcript.Count(IsTyped));
        Assert.Equal("The beacon roars into flame. Far out, the ship turns away. You have won!", transcript[^1]);
    }

    [Fact]
    public void All_but_leaves_out_what_is_named() =>
        Expect(
            """
            > take all but the lamp and the key
            You take the tin box and the damp note.
            > drop everything except the box
            You drop the damp note.
            > drop all but the box
            That leaves nothing to move.
            > take lamp, key, and note
            You take the oil lamp, the iron key and the damp note.
            > put all in the box
            You put the oil lamp, the iron key and the damp note in the tin box.
            > inventory
            You hold the tin box (holding the oil lamp, the iron key and the damp note).
            """
        );

    [Fact]
    public void It_is_the_one_thing_last_handled() =>
        Expect(
            """
            > drop it
            I'm not sure what "it" means here.
            > take the key and put it in the box
            You take the iron key.
            You put the iron key in the tin box.
            > take it. Drop it.
            You take the iron key.
            You drop the iron key.
            > take the key and the lamp, then drop it
            You take the iron key and the oil lamp.
            I'm not sure what "it" means here.
            """
        );

    [Fact]
    public void Each_command_of_a_line_sees_what_the_last_did_and_a_failure_ends_the_line() =>
        Expect(
            """
            > go down and take the key
            It is too dark down there without a lamp.
            > north, then take the matches; i
            You are at the foot of the tower. Stairs wind up, and the kitchen is south. You see the dry matches.
            You take the dry matches.
            You hold the dry matches.
            """
        );

    [Theory]
    [InlineData("the brass one", "brass")]
    [InlineData("old", "old")]
    [InlineData("The old torch, please", "old")]
    [InlineData("The old torch.", "old")]
    public void An_answer_settles_which_torch_and_the_line_goes_on(string answer, string adjective) =>
        Expect(
            $"""
            > take the torch and drop it
            Which torch, the brass one or the old one?
            > {answer}
            You take the {adjective} torch.
            You drop the {adjective} torch.
            """,
            ToTheCellar
        );

    [Fact]
    public void A_question_lapses_unless_it_is_answered() =>
        Expect(
            """
            > take the torch
            Which torch, the brass one or the old one?
            > the torch
            I didn't expect "the" there.
            > old
            I don't know the word "old".
            > inventory
            You hold the oil lamp.
            """,
            ToTheCellar
        );

    [Fact]
    public void There_is_no_question_where_the_verb_fits_one_torch() =>
        Expect(
            """
            > take the old torch and drop the torch
            You take the old torch.
            You drop the old torch.
            """,
            ToTheCellar
        );

    [Fact]
    public void Hints_offer_only_what_the_verb_can_reach() =>
        Expect(
            """
            > take the ...
            Next: box | damp note | iron key | key | lamp | note | oil lamp | tin box
            > take the key
            You take the iron key.
            > drop the ...
            Next: iron key | key
            > examine the tor...
            Next: (nothing)
            """
        );

    [Fact]
    public void Slips_are_corrected_aloud() =>
        Expect(
            """
            > tkae the iron kye and dorp it
            (I read that as "take the iron key".)
            You take the iron key.
            (I read that as "drop it".)
            You drop the iron key.
            > take all but the lamp and the kye
            (I read that as "take all but the lamp and the key".)
            You take the tin box and the damp note.
            """
        );

    [Theory]
    [InlineData("take the torch", "You see no torch that you could take.")]
    [InlineData("examine the beacon", "You see no beacon here.")]
    [InlineData("drop the lamp", "You hold no lamp.")]
    [InlineData("take all but the troch", "You see no torch here.")]
    [InlineData("take the lamp and the sword", "I don't know the word \"sword\".")]
    [InlineData("never take the lamp", "I don't know the word \"never\".")]
    [InlineData("take all but", "I need more than that.")]
    [InlineData("", "I need more than that.")]
    [InlineData(
        "take all and gut key",
        "That could be \"take all and get key\" or \"take all and put key\". Please say it again."
    )]
    public void Nothing_is_done_on_a_guess(string line, string objection) =>
        Expect($"> {line}\n{objection}\n> inventory\nYou hold nothing.");

    private static void Expect(string transcript, params string[] earlier)
    {
        string[] expected = transcript.Split('\n');
        string[] actual = Play([.. earlier, .. expected.Where(IsTyped).Select(line => line[2..])]);

        // The last line is the prompt that met the end of the input.
        int start = actual.Index().Where(line => IsTyped(line.Item)).ElementAt(earlier.Length).Index;
        Assert.Equal(transcript, string.Join('\n', actual[start..^1]));
    }

    private static bool IsTyped(string line) => line.StartsWith("> ", StringComparison.Ordinal);

    private static string[] Play(IEnumerable<string> lines)
    {
        using var output = new StringWriter { NewLine = "\n" };
        Program.Play(new StringReader(string.Join('\n', lines)), output, echo: true);
        return output.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
