using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>Reads CoNLL-U lazily, a sentence at a time.</summary>
public static class Conllu
{
    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    /// <param name="path">The file.</param>
    /// <param name="onError">Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.</param>
    /// <param name="encoding">The encoding, if there is no byte order mark. The default is UTF-8.</param>
    /// <exception cref="ConlluException">A sentence is malformed.</exception>
    public static IEnumerable<ConlluSentence> ReadFile(
        string path,
        Action<ConlluException>? onError = null,
        Encoding? encoding = null
    )
    {
        using var stream = File.OpenRead(path);
        foreach (var sentence in Read(stream, path, onError, encoding))
        {
            yield return sentence;
        }
    }

    /// <summary>Reads a stream and leaves it open. Bytes that are not in the encoding make their sentence an error.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What errors call the input.</param>
    /// <param name="onError">Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.</param>
    /// <param name="encoding">The encoding, if there is no byte order mark. The default is UTF-8.</param>
    /// <exception cref="ConlluException">A sentence is malformed.</exception>
    public static IEnumerable<ConlluSentence> Read(
        Stream stream,
        string name = "input",
        Action<ConlluException>? onError = null,
        Encoding? encoding = null
    )
    {
        // Bad bytes become a non-character, which no text holds; a treebank may well hold U+FFFD.
        var marking = (Encoding)(encoding ?? Encoding.UTF8).Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFF");
        using var reader = new StreamReader(
            stream,
            marking,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: 1 << 16,
            leaveOpen: true
        );
        foreach (var sentence in Read(reader, name, onError))
        {
            yield return sentence;
        }
    }

    /// <summary>Reads text.</summary>
    /// <param name="reader">The text.</param>
    /// <param name="name">What errors call the input.</param>
    /// <param name="onError">Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.</param>
    /// <exception cref="ConlluException">A sentence is malformed.</exception>
    public static IEnumerable<ConlluSentence> Read(
        TextReader reader,
        string name = "input",
        Action<ConlluException>? onError = null
    )
    {
        ArgumentNullException.ThrowIfNull(reader);
        return LineBlock.Read(reader).Select(block => Parse(block, name, onError)).OfType<ConlluSentence>();
    }

    /// <summary>Rewrites each sentence of a stream as UTF-8. A bad one is reported, and copied in its place under an <c># error</c> comment.</summary>
    /// <param name="input">For instance standard input.</param>
    /// <param name="output">For instance standard output. It is flushed after each sentence.</param>
    /// <param name="errors">For instance standard error.</param>
    /// <param name="rewrite">Gives the sentence to write.</param>
    /// <param name="encoding">The input's encoding, if there is no byte order mark. The default is UTF-8.</param>
    /// <returns>The number of bad sentences.</returns>
    public static int Filter(
        Stream input,
        Stream output,
        TextWriter errors,
        Func<ConlluSentence, ConlluSentence> rewrite,
        Encoding? encoding = null
    )
    {
        ArgumentNullException.ThrowIfNull(errors);
        ArgumentNullException.ThrowIfNull(rewrite);
        using var writer = new StreamWriter(output, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true);
        int bad = 0;
        foreach (var sentence in Read(input, onError: PassOn, encoding: encoding))
        {
            rewrite(sentence).WriteTo(writer);
            writer.Flush();
        }

        return bad;

        void PassOn(ConlluException error)
        {
            bad++;
            errors.WriteLine(error.Message);
            writer.Write(
                string.Join('\n', [$"# error = {error.Message}", .. error.Lines, "\n"])
                    .Replace('\0', '\uFFFD')
                    .Replace('\uFFFF', '\uFFFD')
            );
            writer.Flush();
        }
    }

    private static ConlluSentence? Parse(LineBlock block, string name, Action<ConlluException>? onError)
    {
        try
        {
            return block.Lines.Count > 0
                ? new SentenceParser(name, block.FirstLine).Parse(block.Lines)
                : throw new ConlluException(
                    name,
                    block.FirstLine,
                    $"The sentence is over the size limit of {LineBlock.Limit} characters."
                );
        }
        catch (ConlluException error) when (onError is not null)
        {
            error.Lines = block.Lines;
            onError(error);
            return null;
        }
    }
}
