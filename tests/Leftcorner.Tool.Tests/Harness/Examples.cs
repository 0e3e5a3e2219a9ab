namespace Leftcorner.Tool.Tests.Harness;

/// <summary>The grammars that tests share, since each one costs a C# compilation.</summary>
internal static class Examples
{
    public const string Ambiguous = "I see the dog with the scope";

    public static string Dogs { get; } =
        Scratch.Save(
            "Dogs.idlp",
            """
            s --> np(N), ^vp(N).
            np << vp.
            +np(N) --> "the", ^n(N) | ^np(N), pp cost 0.5.
            +np(pl) --> "I".
            +vp(N) --> ^v(N), np(_) | ^vp(N), pp | "count", $integer(X), {X < 10}.
            +pp --> "with", ^np(_).
            n(sg) --> "dog" | "scope" | "café" | "น้ำ" | "表".
            n(pl) --> "dogs".
            v(sg) --> "sees".
            v(pl) --> "see".
            """
        );

    public static string Bath { get; } =
        Scratch.Save(
            "Bath.tg",
            """
            S --> NP, ^VP => NP "は" VP.
            VP --> ^VT, NP => NP "を" VT.
            VP --> ^VT@take, NP@bath => NP@風呂 "に" VT@入る.
            NP --> "I" => "私" | DET, ^N.
            VT --> "take" => "取る". N --> "bath" => "浴槽". DET --> "a" => "".
            test "I take a bath" count 2 => "私は風呂に入る".
            test "I take a bath" => "私は浴槽を取る".
            """
        );

    /// <summary>It throws for the word "boom".</summary>
    public static string[] Lamps { get; } =
    [
        Scratch.Save(
            "Lamps.idlp",
            """
            list $device: Device.
            s --> "dim" << $device(D), {IsDimmable(D)} | "say" << $word(W), {IsSafe(W)}.
            """
        ),
        Scratch.Save(
            "Lamps.cs",
            """
            using Leftcorner;
            namespace My.House;
            public sealed record Device(string Kind);
            partial class LampsParser
            {
                private partial bool IsDimmable(Term d) => d.As<Device>().Kind == "light";
                private partial bool IsSafe(Term w) => w.As<string>() != "boom" ? true : throw new InvalidOperationException("It\nblew up.");
            }
            """
        ),
    ];
}
