using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// What higher rules have chosen for a phrase's head word and function word. The default <typeparamref name="T"/> is no choice.
/// Scoring and writing both pass these down by this one logic, so a translation always has the score that it was ranked by.
/// </summary>
internal readonly record struct Choices<T>(T Head, T Function, bool FunctionIsHigher)
    where T : IEquatable<T>
{
    /// <summary>What a daughter gets: that which comes from above, and otherwise that which its mother's own rule chooses.</summary>
    /// <param name="marks">The daughter's marks.</param>
    /// <param name="functionFollows">Whether a later daughter is marked <c>~</c>.</param>
    /// <param name="ownHead">The mother's choice for the daughter's head word.</param>
    /// <param name="ownFunction">The mother's choice for its function word.</param>
    public Choices<T> Into(DaughterMarks marks, bool functionFollows, T ownHead, T ownFunction)
    {
        bool isHead = (marks & DaughterMarks.Head) != 0,
            hasFunction = IsSome(Function) && !functionFollows;
        var head = isHead ? Head : default!;
        head =
            hasFunction && (marks & DaughterMarks.Function) != 0 && (FunctionIsHigher || !IsSome(head))
                ? Function
                : head;
        bool passesFunction = hasFunction && marks == DaughterMarks.Head;
        return new(
            IsSome(head) ? head : ownHead,
            passesFunction ? Function : ownFunction,
            passesFunction && (FunctionIsHigher || !IsSome(head))
        );
    }

    private static bool IsSome(T choice) => !choice.Equals(default!);
}
