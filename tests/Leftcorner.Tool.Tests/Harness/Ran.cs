using System.Text.Json.Nodes;

namespace Leftcorner.Tool.Tests.Harness;

/// <summary>What a command did.</summary>
internal sealed record Ran(int Status, string Output, string Error)
{
    public string[] Lines => Output.Split('\n')[..^1];

    public JsonNode[] Json => Array.ConvertAll(Lines, line => JsonNode.Parse(line)!);

    /// <summary>Fails the test, showing all that was printed, unless the status is this one.</summary>
    public Ran Expect(int status)
    {
        Assert.True(Status == status, $"Expected status {status}, but found {this}");
        return this;
    }

    public override string ToString() => $"status {Status}\n{Error}\n{Output[..Math.Min(Output.Length, 2000)]}";
}
