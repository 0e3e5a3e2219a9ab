using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A way to write results. Threads call <see cref="Write"/> and <see cref="Refuse"/> at once, each with its own output.</summary>
internal abstract class ParseFormat
{
    /// <summary>How many analyses it shows unless the user says.</summary>
    public virtual int UsualBest => 1;

    public static ParseFormat Named(string name, Host host) => name switch
    {
        "json" => new JsonFormat(),
        "conllu" => new ConlluFormat(),
        _ => new BracketFormat(),
    };

    public virtual void Begin(Output output)
    {
    }

    public virtual void End(Output output)
    {
    }

    public abstract void Write(Parsed parsed, Output output);

    /// <summary>Writes why a line has no result.</summary>
    public virtual void Refuse(Line line, string message, Output output) => output.Write("error: ").Line(Terminal.Printable(message));
}
