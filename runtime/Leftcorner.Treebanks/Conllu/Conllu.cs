using System.Text;

namespace Leftcorner.Treebanks;

/// <summary>Reads CoNLL-U lazily, a sentence at a time.</summary>
public static class Conllu
{
    private const int ReadBufferSize = 1 << 16;
    private const int WriteBufferSize = 1 << 14;

    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    /// <param name="path">The file.</param>
    /// <param name="onError">
    /// Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.
    /// </param>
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

    /// <summary>
    /// Reads a stream and leaves it open. Bytes that are not in the encoding make their sentence an error.
    /// </summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What errors call the input.</param>
    /// <param name="onError">
    /// Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.
    /// </param>
    /// <param name="encoding">The encoding, if there is no byte order mark. The default is UTF-8.</param>
    /// <exception cref="ConlluException">A sentence is malformed.</exception>
    public static IEnumerable<ConlluSentence> Read(
        Stream stream,
        string name = "input",
        Action<ConlluException>? onError = null,
        Encoding? encoding = null
    )
    {
        var marking = (Encoding)(encoding ?? Encoding.UTF8).Clone();
        marking.DecoderFallback = new DecoderReplacementFallback(ConlluLine.Undecodable.ToString());
        using var reader = new StreamReader(
            stream,
            marking,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: ReadBufferSize,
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
    /// <param name="onError">
    /// Called in place of each bad sentence, after which reading goes on. Without it the error is thrown.
    /// </param>
    /// <exception cref="ConlluException">A sentence is malformed.</exception>
    public static IEnumerable<ConlluSentence> Read(
        TextReader reader,
        string name = "input",
        Action<ConlluException>? onError = null
    )
    {
        ArgumentNullException.ThrowIfNull(reader);
        return LineBlockReader
            .Read(reader)
            .Select(block => ParseOrReport(block, name, onError))
            .OfType<ConlluSentence>();
    }

    /// <summary>
    /// Rewrites each sentence of a stream as UTF-8. A bad one is reported, and copied in its place under an
    /// <c># error</c> comment.
    /// </summary>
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
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var writer = new StreamWriter(output, utf8, WriteBufferSize, leaveOpen: true);
        int badCount = 0;
        foreach (var sentence in Read(input, onError: PassOn, encoding: encoding))
        {
            rewrite(sentence).WriteTo(writer);
            writer.Flush();
        }

        return badCount;

        void PassOn(ConlluException error)
        {
            badCount++;
            errors.WriteLine(error.Message);
            writer.Write(CopyUnderComment(error));
            writer.Flush();
        }
    }

    /// <summary>A bad sentence under its error, with the replacement character for what is not text.</summary>
    private static string CopyUnderComment(ConlluException error)
    {
        string copy = string.Join('\n', [$"# error = {error.Message}", .. error.Lines, "\n"]);
        return copy.Replace('\0', ConlluLine.Replacement).Replace(ConlluLine.Undecodable, ConlluLine.Replacement);
    }

    private static ConlluSentence? ParseOrReport(LineBlock block, string name, Action<ConlluException>? onError)
    {
        try
        {
            return SentenceParser.Parse(block, name);
        }
        catch (ConlluException error) when (onError is not null)
        {
            error.Lines = block.Lines;
            onError(error);
            return null;
        }
    }
}
