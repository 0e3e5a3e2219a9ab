using Leftcorner.Results;
using Leftcorner.Searches.Prediction;

namespace Leftcorner;

/// <summary>
/// A text that is being typed or spoken. Completing it parses only what has changed since the last time. It serves one
/// thread at a time, but its completions are safe to share, and later changes leave them as they are.
/// </summary>
/// <remarks>
/// Word lists may change between calls. The grammar's C# goals are not asked again about the unchanged beginning, so
/// begin another prefix if their answers may have changed.
/// </remarks>
public sealed class SentencePrefix
{
    private readonly Func<string, CancellationToken, Request> newRequest;
    private readonly KeptCharts charts = new();
    private string text = "";
    private bool isCompleting;

    internal SentencePrefix(Func<string, CancellationToken, Request> newRequest)
    {
        // Wrong options are refused now, and not at the first key.
        newRequest(text, default);
        this.newRequest = newRequest;
    }

    /// <summary>The text so far. Set it after any edit, or when a speech recogniser revises what it heard.</summary>
    public string Text
    {
        get => text;
        set => text = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Adds characters to the end of the text, with no space before them.</summary>
    public void Append(string more) => text += more ?? throw new ArgumentNullException(nameof(more));

    /// <summary>Gives what the parser's own <c>Complete</c> does for the text. Each call has the limits anew.</summary>
    /// <exception cref="ParseLimitException">The text went past a limit. The prefix can still be used.</exception>
    /// <exception cref="InvalidOperationException">Another call is still running.</exception>
    public Completion Complete(CancellationToken cancellation = default)
    {
        lock (charts)
        {
            if (isCompleting)
            {
                throw new InvalidOperationException("The prefix is being completed already. Begin one for each user.");
            }

            isCompleting = true;
        }

        try
        {
            return Completer.Complete(newRequest(text, cancellation), charts);
        }
        finally
        {
            Volatile.Write(ref isCompleting, false);
        }
    }

    /// <summary>The text.</summary>
    public override string ToString() => text;
}
