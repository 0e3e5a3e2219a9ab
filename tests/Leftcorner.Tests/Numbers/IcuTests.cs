using System.Diagnostics;
using System.Text;

namespace Leftcorner.Tests.Numbers;

/// <summary>ICU spells numbers by CLDR's rules, and shares no code with the grammars that are made from them.</summary>
public class IcuTests
{
    private const string Python = "/usr/bin/python3";

    public static TheoryData<string> Languages =>
        [
            .. "af ar cs cy da de el en es et fa fr he hi hu hy is".Split(),
            .. "it ja ka ko lv nl pl ru sk sv sw ta th tr uk vi zh".Split(),
        ];

    [SkippableTheory]
    [MemberData(nameof(Languages))]
    public void What_ICU_spells_reads_back(string language)
    {
        var grammar = NumberGrammar.Of(language);
        var spelt = Spell(language);

        Assert.True(spelt.Count > 250, $"ICU spelt only {spelt.Count} numbers.");
        Assert.Empty(
            from each in spelt
            let read = each.Rules.Contains("ordinal") ? grammar.Ordinal(each.Words) : grammar.Cardinal(each.Words)
            where read != each.Number
            select $"{each} is read as {read}"
        );
    }

    private static List<(string Rules, long Number, string Words)> Spell(string language)
    {
        Require.That(
            File.Exists(Python) && Directory.Exists("/usr/lib/python3/dist-packages/icu"),
            "This test runs ICU, from Debian's python3-icu."
        );
        string script = Repository.PathOf("tests/Leftcorner.Tests/Numbers/spell.py");
        using var icu = Process.Start(
            new ProcessStartInfo(Python, [script, language])
            {
                RedirectStandardOutput = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        )!;
        var lines = icu.StandardOutput.ReadToEnd().Split('\n')[..^1].Select(line => line.Split('\t'));
        return [.. lines.Select(fields => (fields[0], long.Parse(fields[1], provider: null), fields[2]))];
    }
}
