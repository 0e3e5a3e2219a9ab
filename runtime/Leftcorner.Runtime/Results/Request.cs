using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>All that generated code does for a parse and its results.</summary>
internal interface IGeneratedCode : IRuleCode
{
    /// <summary>The object that the call gives to goals and builders, if any.</summary>
    object? Context { get; }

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

    /// <summary>
    /// How closely the input is matched. A parse that has had to loosen it keeps that for its result.
    /// </summary>
    public Matching Matching { get; private init; }

    /// <summary>The budget of one piece of work, such as a part of the result.</summary>
    public Budget NewBudget() => new(Limits, Cancellation);

    public void Scan(Scanner scanner, Budget budget, ScanPurpose purpose) =>
        scanner.Scan(Grammar, Code, Input, new(Matching, purpose, Start, Pretokenized), budget);

    /// <summary>The same request for another input.</summary>
    public Request For(Input other) => Copy(other, Matching);

    public Request At(Matching level) => level == Matching ? this : Copy(Input, level);

    private Request Copy(Input other, Matching level) =>
        new(Code, other, Start)
        {
            Matching = level,
            Pretokenized = Pretokenized,
            Passes = Passes,
            Limits = Limits,
            Cancellation = Cancellation,
        };
}
