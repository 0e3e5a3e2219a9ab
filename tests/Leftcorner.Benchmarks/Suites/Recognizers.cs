using Leftcorner.Compiler.Emit;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>One small grammar with each kind of recognizer: what generated code gains.</summary>
internal static class Recognizers
{
    public static IEnumerable<Row> Run()
    {
        Func<double> TimeOf(RecognizerKind kind)
        {
            var work = RobotCommands.ToObjects(Parsers.Build(RobotCommands.Write(), kind));
            return () => Timing.Of(work) / RobotCommands.Count;
        }

        double[] times = Timing.InTurns(
            3,
            TimeOf(RecognizerKind.Code),
            TimeOf(RecognizerKind.Tables),
            TimeOf(RecognizerKind.Chart)
        );
        yield return Row.Faster("A robot command, with generated code", times[0], "`tables`", times[1], "");
        yield return Row.Faster("The same", times[0], "`chart`", times[2], "");
    }
}
