using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>All that generated code does for a parse and its results.</summary>
internal interface IGeneratedCode : IRuleCode
{
    /// <summary>Runs a builder, and gives the user's object.</summary>
    object? Build(int builder, ParseTree phrase);

    /// <summary>Calls one of the methods that inflect a target word.</summary>
    string Inflect(int method, string word, Func<int, Term> value);
}

/// <summary>One sentence for one parser. A result keeps it, so that later work has the same limits and token.</summary>
internal sealed class Request(IGeneratedCode code, Input input, int start)
{
    public readonly IGeneratedCode Code = code;
    public readonly GrammarTables Grammar = code.Tables;
    public readonly Input Input = input;

    /// <summary>The category that the whole input must be.</summary>
    public readonly int Start = start;

    public required bool Pretokenized;
    public required GrammarPasses Passes;
    public required ParseLimits Limits;
    public required CancellationToken Cancellation;

    /// <summary>The budget of one piece of work, such as a part of the result.</summary>
    public Budget NewBudget() => new(Limits, Cancellation);

    public void Scan(Scanner scanner, Budget budget, ScanPurpose purpose) =>
        scanner.Scan(Grammar, Code, Input, Pretokenized, budget, purpose, Start);

    /// <summary>The same request for another input.</summary>
    public Request For(Input other) =>
        new(Code, other, Start)
        {
            Pretokenized = Pretokenized,
            Passes = Passes,
            Limits = Limits,
            Cancellation = Cancellation,
        };
}
