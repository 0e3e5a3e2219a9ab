using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// The translations that higher rules have chosen for a phrase's head word and function word. Where several rules
/// choose for one word, the highest wins. Scoring and writing both pass these down by <see cref="ForDaughter"/>, so a
/// translation always has the score that it was ranked by.
/// </summary>
/// <typeparam name="T">What is kept of a choice: its score, or its word. The default value is no choice.</typeparam>
/// <param name="Head">The choice for the head word.</param>
/// <param name="Function">The choice for the function word.</param>
/// <param name="FunctionIsHigher">Whether the function word's choice wins if the two prove to be one word.</param>
internal readonly record struct ChosenWords<T>(T Head, T Function, bool FunctionIsHigher)
    where T : struct, IEquatable<T>
{
    /// <summary>What a daughter gets: that which comes from above, or else that which its mother chooses.</summary>
    /// <param name="marks">The daughter's marks.</param>
    /// <param name="functionFollows">Whether a later daughter is marked <c>~</c>, and so has the function word.</param>
    /// <param name="ownHead">The choice of the mother's rule for the daughter's head word.</param>
    /// <param name="ownFunction">Its choice for the daughter's function word.</param>
    public ChosenWords<T> ForDaughter(DaughterMarks marks, bool functionFollows, T ownHead, T ownFunction)
    {
        T inheritedHead = (marks & DaughterMarks.Head) != 0 ? Head : default;
        bool functionIsOpen = IsChosen(Function) && !functionFollows;
        bool functionWins = FunctionIsHigher || !IsChosen(inheritedHead);

        // The head word of the daughter marked ~ is its mother's function word.
        bool givesFunctionWord = functionIsOpen && (marks & DaughterMarks.Function) != 0;
        if (givesFunctionWord && functionWins)
        {
            inheritedHead = Function;
        }

        T head = IsChosen(inheritedHead) ? inheritedHead : ownHead;

        // Where no daughter is marked ~, the mother has her head's function word.
        bool sharesFunctionWord = functionIsOpen && marks == DaughterMarks.Head;
        if (sharesFunctionWord)
        {
            return new(head, Function, functionWins);
        }

        return new(head, ownFunction, FunctionIsHigher: false);
    }

    /// <summary>What is left for the daughters before one that is marked <c>~</c>.</summary>
    public ChosenWords<T> WithoutFunction() => new(Head, default, FunctionIsHigher: false);

    private static bool IsChosen(T choice) => !choice.Equals(default);
}
