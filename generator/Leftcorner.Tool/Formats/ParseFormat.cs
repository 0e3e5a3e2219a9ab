using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Formats;

/// <summary>A way to write results. Threads call <see cref="Write"/> and <see cref="Refuse"/> at once, each with its own output.</summary>
internal abstract class ParseFormat
{
    public static ParseFormat Named(string name, int best, Host host) =>
        name switch
        {
            "json" => new JsonFormat(),
            "conllu" => new ConlluFormat(),
            "tree" => new TreeFormat(host),
            "dot" => new DotFormat(),
            "svg" => new SvgFormat(),
            "html" => new HtmlFormat(),
            _ => new LineFormat(best),
        };

    public virtual void Begin(Output output) { }

    public virtual void End(Output output) { }

    public abstract void Write(Parsed parsed, Output output);

    /// <summary>Writes why a line has no result.</summary>
    public abstract void Refuse(Line line, string message, Output output);
}
