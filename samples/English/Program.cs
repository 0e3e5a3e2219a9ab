namespace Leftcorner.Samples.English;

public static class Program
{
    public static int Main(string[] args) => new TreebankSample(new EnglishParser(), TreebankSample.EmbeddedModel())
    {
        Prepare = words => [.. words.Select(word => new Token(word.Text, [.. word.Tags, string.Join(':', word.Tags)]) { Lemma = word.Lemma })],
    }.Run(args);
}
