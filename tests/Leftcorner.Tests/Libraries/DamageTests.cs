using System.Text.RegularExpressions;
using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tests.Libraries;

public class DamageTests
{
    private static readonly string[] Files =
    [
        """
            include A: clause as said, $name. include B. foot feature gap. type s: int.
            s --> said, (item@#kind), $name => { 1 }. said << $name. test item: "x" values (x) => { 2 }.
            """,
        """
            library A. include B. export clause, $name, item. list $name: Name. head feature num: sg, pl. foot feature gap.
            +clause --> np[num=N], ^v[num=N], item, {Holds(N)}. np --> "he" | $name. np[gap=np] --> []. v --> "sees".
            metarule m: clause --> item, ... ==> clause --> ... . default v[num=sg]. coordinate np with "and".
            frame v@sees: subject(#kind) => agent. frames subject: np.
            """,
        """
            library B. export item, #kind, spare. class kind: x. pattern $code: "c\d". type inner: string. case insensitive.
            item(x) --> inner, ($code) => inner $code. inner --> "x". spare --> inner, more. more --> "m". inner << more << $code.
            """,
    ];

    [Fact]
    public void Losing_any_token_or_statement_gives_a_parser_or_an_ordinary_error()
    {
        Assert.NotNull(Compile(Files).Grammar);
        foreach (var (index, text) in Files.Index())
        {
            foreach (var piece in Regex.Matches(text, @"\w+|\S").Concat(Regex.Matches(text, @"\S.*?\.(?=\s|$)")))
            {
                string[] damaged = [.. Files];
                damaged[index] = text.Remove(piece.Index, piece.Length);
                var result = Compile(damaged);

                var errors = result.Diagnostics.Where(each => each.Descriptor.Severity == Severity.Error).ToList();
                Assert.DoesNotContain(errors, error => error.Descriptor == Descriptors.Internal);
                Assert.True((errors.Count > 0) == (result.Grammar is null), damaged[index]);
            }
        }
    }

    private static CompilationResult Compile(string[] texts)
    {
        SourceFile[] files = [.. texts.Select((text, i) => new SourceFile($"F{i}.idlp", text))];
        var libraries = new KnownLibraries(GrammarLibrary.Among(files[1..]), Advice: "");
        return GrammarCompiler.Compile(new([files[0]], _ => null, new("", "G")) { Libraries = libraries });
    }
}
