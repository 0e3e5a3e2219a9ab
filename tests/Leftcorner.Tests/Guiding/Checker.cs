namespace Leftcorner.Tests.Guiding;

/// <summary>A small English grammar in which each kind of violation can occur.</summary>
internal static class Checker
{
    public const string Grammar = """
        s --> subj(N), ^vp(N).
        subj << vp.
        subj(N) --> np(N).
        +vp(N) --> ^verb(N), np(_), (pp).
        +np(N) --> det(N), (adj), ^noun(N).
        +np(pl) --> count(C), {C > 1}, (adj), ^noun(pl).
        pp --> ~prep << ^np(_).
        count(C) --> $integer(C).
        det(sg) --> "this" | "every". det(pl) --> "these" | "several".
        noun(sg) --> "teacher" | "student" | "garden". noun(pl) --> "teachers" | "students" | "gardens".
        verb(sg) --> "watches" | "follows". verb(pl) --> "watch" | "follow".
        adj --> "quiet" | "clever". prep --> "behind" | "near".
        """;

    public static Parser Parser { get; } = Grammars.Load(Grammar);

    public static ParseOptions Robust { get; } = new() { Robust = true };
}
