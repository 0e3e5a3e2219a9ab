using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>Declares the methods by which targets inflect their words.</summary>
internal static class InflectionEmitter
{
    public static void Write(CodeWriter code, IReadOnlyList<TargetWord> methods)
    {
        if (methods.Count == 0)
        {
            return;
        }

        code.Dispatch(
            "string",
            "InflectWord",
            [("int", "method"), ("string", "word"), ($"global::System.Func<int, {Names.Term}>", "value")],
            [
                .. methods.Select(
                    (use, i) =>
                        (
                            i,
                            $"this.{CSharpNames.Identifier(use.Method!)}({string.Join(", ", use.Arguments.Select((_, j) => $"value({j})").Prepend("word"))})"
                        )
                ),
            ],
            Names.Unreachable
        );
        foreach (var use in methods)
        {
            code.Line()
                .Summary(
                    $"The form of a target word, as in <c>{CodeWriter.Xml(use.Location.Excerpt)}</c>. Write it in your own part of this class."
                )
                .Line(Names.MayIgnoreInstance)
                .At(use.Location)
                .Line(
                    $"private partial string {CSharpNames.Identifier(use.Method!)}({string.Join(", ", Names.Parameters(use.Arguments, "word").Prepend("string word"))});"
                )
                .Home();
        }
    }
}
