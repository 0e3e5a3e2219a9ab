namespace Leftcorner.Fuzz;

/// <summary>A reader under test.</summary>
internal abstract class Target
{
    public static Target Named(string name) =>
        name switch
        {
            "grammar" => new GrammarTarget(".idlp", ".tg"),
            "nltk" => new GrammarTarget(".cfg", ".pcfg", ".fcfg"),
            "conllu" => new ConlluTarget(),
            "text" => new TextTarget(),
            "model" => new ModelTarget(),
            _ => throw new ArgumentException(
                $"There is no target '{name}'. There are grammar, nltk, conllu, text and model."
            ),
        };

    /// <summary>Sound inputs to begin from.</summary>
    public abstract IEnumerable<byte[]> Seeds(string repository);

    /// <summary>Throws if the reader does anything but accept the input or refuse it as documented.</summary>
    public abstract void Try(byte[] input);

    protected static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException(fault);
        }
    }
}
