using System.Text;

namespace Leftcorner.Treebanks.Tests;

public class ConlluTests
{
    private const string Rich =
        "# sent_id = 1\n"
        + "#odd comment\n"
        + "1-2\tdon't\t_\t_\t_\t_\t_\t_\t_\t_\n"
        + "1\tdo\tdo\tAUX\tVB\tMood=Imp\t3\taux\t3:aux\tBunsetuBILabel=B\n"
        + "2\tn't\tnot\tPART\t_\t_\t3\tadvmod\t_\t_\n"
        + "2.1\tgo\t_\t_\t_\t_\t_\t_\t0:root\tCopyOf=3\n"
        + "3\tหยุด\t_\tVERB\t_\t_\t0\troot\t_\tA=b|SpaceAfter=No\n"
        + "4\t_\t_\t_\tSYM\t_\t_\t_\t_\t_\n\n";

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    public void Files_as_people_save_them_are_written_back_without_loss(string encoding, string newline)
    {
        byte[] bytes = Encoding
            .GetEncoding(encoding)
            .GetBytes($"\uFEFF{Rich} \n\uFEFF{Rich.TrimEnd()}".Replace("\n", newline));
        Assert.Equal(Rich + Rich, string.Concat(Conllu.Read(new MemoryStream(bytes))));
    }

    [Fact]
    public void A_sentence_gives_tokens_and_text()
    {
        var sentence = Read(Rich).Single();
        var tokens = sentence.ToTokens();
        Assert.Equal(["AUX VB", "PART", "VERB", "_ SYM"], tokens.Select(token => string.Join(' ', token.Tags)));
        Assert.Equal(["do", "not", null, null], tokens.Select(token => token.Lemma));
        Assert.Equal([true, false, false, false], tokens.Select(token => token.StartsChunk));
        Assert.Equal("don't หยุด_", sentence.Text);
        Assert.Equal("1", sentence.GetComment("sent_id"));
    }

    [Fact]
    public void New_heads_and_a_comment_change_nothing_else()
    {
        var changed = Read(Rich)
            .Single()
            .WithDependencies([3, 3, 0, 3], ["aux", "advmod", null, null])
            .WithComment("parse", "partial")
            .WithComment("parse", "full");
        Assert.Equal(
            Rich.Replace("comment\n", "comment\n# parse = full\n").Replace("SYM\t_\t_\t_", "SYM\t_\t3\tdep"),
            changed.ToString()
        );
        Assert.Throws<ArgumentException>(() => changed.WithDependencies([0]));
        Assert.Throws<ArgumentException>(() => changed.WithDependencies([0, 2, 1, 1]));
    }

    [Fact]
    public void Tokens_give_a_sentence_whose_text_cannot_break_the_format()
    {
        var sentence = Read(ConlluSentence.FromTokens([new("a\tb", "X"), new("!")], "a\tb!\n\n1").ToString()).Single();
        Assert.Equal("a b!", sentence.Text);
        Assert.Equal("X", sentence.Words[0].Upos);
    }

    [Theory]
    [InlineData("1 a _ _ _ _ _ _ _", 1, "has 9")]
    [InlineData("# c\n1 a _ _ _ _ x _ _ _", 2, "HEAD is 'x'")]
    [InlineData("1 a _ _ _ _ 0 _ _ _\n2 b _ _ _ _ 3 _ _ _", 2, "HEAD 3")]
    [InlineData("1 a _ _ _ _ 1 _ _ _", 1, "HEAD 1")]
    [InlineData("1 a _ _ _ _ 0 _ _ _\n1 b _ _ _ _ 0 _ _ _", 2, "blank line missing")]
    [InlineData("\n\n1-3 a _ _ _ _ _ _ _ _\n1 a _ _ _ _ 0 _ _ _", 3, "ends at word 3")]
    [InlineData("1  _ _ _ _ 0 _ _ _", 1, "FORM")]
    [InlineData("# alone", 1, "no words")]
    public void An_error_names_the_line_and_the_cause(string text, int line, string cause)
    {
        var error = Assert.Throws<ConlluException>(() => Read(text.Replace(' ', '\t')));
        Assert.StartsWith($"t.conllu({line}): ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("shift_jis", "猫が", "Shift-JIS")]
    [InlineData("windows-874", "แมว", "Windows-874")]
    [InlineData("utf-16", "cat", "UTF-16")]
    public void The_filter_names_a_likely_encoding_and_reads_one_that_is_named(string name, string word, string hint)
    {
        string text = $"1\t{word}\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        Assert.NotEqual(
            0,
            Conllu.Filter(new MemoryStream(encoding.GetBytes(text)), Stream.Null, errors, sentence => sentence)
        );
        Assert.Contains(hint, errors.ToString());
        Assert.Equal(
            0,
            Conllu.Filter(new MemoryStream(encoding.GetBytes(text)), output, errors, sentence => sentence, encoding)
        );
        Assert.Equal(text, Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void Stray_spaces_empty_columns_and_decomposed_tags_change_no_token()
    {
        const string Text = " # note\n 1\tだ\t_\tAUX\u00A0\tタ\u3099\t_\t0 \troot\t_\tBunsetuBILabel=B\u3000\t\t\n";
        var token = Read(Text).Single().ToTokens().Single();
        Assert.Equal(["AUX", "\u30C0"], token.Tags);
        Assert.True(token.StartsChunk);
    }

    [Fact]
    public void Another_encoding_is_refused_until_it_is_named()
    {
        byte[] bytes = Encoding.Latin1.GetBytes("1\tcafé\t_\t_\t_\t_\t_\t_\t_\t_\n");
        Assert.Contains(
            "UTF-8",
            Assert.Throws<ConlluException>(() => Conllu.Read(new MemoryStream(bytes)).ToList()).Message
        );
        Assert.Equal("café", Conllu.Read(new MemoryStream(bytes), encoding: Encoding.Latin1).Single().Text);
    }

    [Fact]
    public void A_filter_reports_a_bad_sentence_in_its_place_and_goes_on()
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(Rich + "oops\n\n" + Rich));
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        Assert.Equal(1, Conllu.Filter(input, output, errors, sentence => sentence));
        Assert.StartsWith("input(10): ", errors.ToString());
        Assert.Equal(
            $"{Rich}# error = {errors.ToString().TrimEnd()}\noops\n\n{Rich}",
            Encoding.UTF8.GetString(output.ToArray())
        );
    }

    [Fact]
    public void An_endless_line_meets_a_limit_and_reading_goes_on()
    {
        var errors = new List<ConlluException>();
        Assert.Single(
            Conllu.Read(new StringReader(new string('x', LineBlock.Limit + 1) + "\n\n" + Rich), onError: errors.Add)
        );
        Assert.Contains("limit", Assert.Single(errors).Message);
    }

    [Fact]
    public void Mutated_text_gives_errors_or_sentences_that_can_be_read_again()
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            char[] text = Rich.ToCharArray();
            text[random.Next(text.Length)] = "\t\n\r#-._0129 \0"[random.Next(13)];
            var reader = new StringReader(new string(text));
            var sentences = Conllu.Read(reader, onError: error => Assert.InRange(error.Line, 1, 10));
            foreach (var sentence in sentences)
            {
                Assert.Equal(sentence.Text, Read(sentence.ToString()).Single().Text);
            }
        }
    }

    private static List<ConlluSentence> Read(string text) => [.. Conllu.Read(new StringReader(text), "t.conllu")];
}
