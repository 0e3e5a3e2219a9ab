using System.Globalization;

namespace Leftcorner.Tests.Numbers;

/// <summary>What people say and write beyond CLDR. The answers are model-labelled.</summary>
public class SpokenNumberTests
{
    [Theory]
    [InlineData("en", "a hundred and ten", "110")]
    [InlineData("en", "twenty-five hundred", "2500")]
    [InlineData("en", "negative zero point oh seven", "-0.07")]
    [InlineData("en", "five and three eighths", "5.375")]
    [InlineData("en", "two and a half dozen", "30")]
    [InlineData("en", "2.25 billion", "2250000000")]
    [InlineData("en", "a quarter of a million", "250000")]
    [InlineData("en", "1,234.5", "1234.5")]
    [InlineData("en", "five twenty", null)]
    [InlineData("en", "a thousand million billion", null)]
    [InlineData("en", "3/0", null)]
    [InlineData("de", "zweihundertdreissig", "230")]
    [InlineData("de", "ein und zwanzig", "21")]
    [InlineData("de", "minus drei Komma fünf", "-3.5")]
    [InlineData("de", "anderthalb Millionen", "1500000")]
    [InlineData("de", "drei Viertel", "0.75")]
    [InlineData("de", "zwei Dutzend", "24")]
    [InlineData("de", "1.234,5", "1234.5")]
    [InlineData("es", "doscientas treinta y una", "231")]
    [InlineData("es", "menos dos coma cinco", "-2.5")]
    [InlineData("es", "tres cuartos", "0.75")]
    [InlineData("es", "dos docenas", "24")]
    [InlineData("es", "1,5 millones", "1500000")]
    [InlineData("fr", "quatre-vingt-dix-sept", "97")]
    [InlineData("fr", "nonante-sept", "97")]
    [InlineData("fr", "moins deux virgule cinq", "-2.5")]
    [InlineData("fr", "trois quarts", "0.75")]
    [InlineData("fr", "deux douzaines", "24")]
    [InlineData("fr", "1,5 million", "1500000")]
    [InlineData("ja", "5万4千", "54000")]
    [InlineData("ja", "1.5億", "150000000")]
    [InlineData("ja", "マイナス三点五", "-3.5")]
    [InlineData("ja", "四分の三", "0.75")]
    [InlineData("ja", "2ダース", "24")]
    [InlineData("ja", "千万億万", null)]
    [InlineData("zh", "两千零五", "2005")]
    [InlineData("zh", "三万五", "35000")]
    [InlineData("zh", "负三点五", "-3.5")]
    [InlineData("zh", "四分之三", "0.75")]
    [InlineData("zh", "两打", "24")]
    [InlineData("th", "๑๕", "15")]
    [InlineData("de-CH", "1.5", "1.5")]
    [InlineData("pt-BR", "dezesseis", "16")]
    public void A_cardinal_has_its_value(string language, string text, string? value) =>
        Assert.Equal(
            value is null ? null : decimal.Parse(value, CultureInfo.InvariantCulture),
            NumberGrammar.Of(language).Cardinal(text)
        );

    [Theory]
    [InlineData("en", "a hundred and first", 101)]
    [InlineData("en", "22nd", 22)]
    [InlineData("en", "23nd", null)]
    [InlineData("de", "einundzwanzigsten", 21)]
    [InlineData("es", "vigésima primera", 21)]
    [InlineData("fr", "1er", 1)]
    [InlineData("ja", "3番目", 3)]
    [InlineData("zh", "第十二", 12)]
    public void An_ordinal_has_its_value(string language, string text, int? value) =>
        Assert.Equal(value, NumberGrammar.Of(language).Ordinal(text));

    [Fact]
    public void English_reads_back_with_or_without_its_ands_and_hyphens()
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            long number = random.NextInt64(1, (long)Math.Pow(10, random.Next(1, 16)));
            string text = Say(number, random);
            Assert.Equal((text, number), (text, NumberGrammar.Of("en").Cardinal(text)));
        }
    }

    private static string Say(long number, Random random)
    {
        string[] small = (
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
            + "seventeen eighteen nineteen"
        ).Split();
        string[] tens = "twenty thirty forty fifty sixty seventy eighty ninety".Split();
        (long Size, string Name)[] scales =
        [
            (1_000_000_000_000, "trillion"),
            (1_000_000_000, "billion"),
            (1_000_000, "million"),
            (1000, "thousand"),
            (100, "hundred"),
        ];
        if (number < 20)
        {
            return small[number];
        }

        bool isOtherWay = random.Next(2) == 0;
        if (number < 100)
        {
            return tens[(number / 10) - 2] + (number % 10 == 0 ? "" : (isOtherWay ? "-" : " ") + small[number % 10]);
        }

        var (size, name) = scales.First(scale => scale.Size <= number);
        long rest = number % size;
        string link = rest < 100 && isOtherWay ? " and " : " ";
        return $"{Say(number / size, random)} {name}{(rest == 0 ? "" : link + Say(rest, random))}";
    }
}
