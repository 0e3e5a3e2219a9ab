using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The charts of a text that is completed again and again. Each way to scan it has its own, so that a chart always
/// meets a lattice much like its last.
/// </summary>
internal sealed class KeptCharts : PrefixCharts
{
    private const int Levels = (int)Matching.LastResort + 1;

    private readonly PrefixChart?[] ofPrefix = new PrefixChart?[Levels];
    private readonly PrefixChart?[] ofSentence = new PrefixChart?[Levels];

    public override PrefixChart ForPrefix(Matching level) => ofPrefix[(int)level] ??= new(weighs: true);

    public override bool Recognize(Request request, Workspace workspace)
    {
        var chart = ofSentence[(int)request.Matching] ??= new(weighs: false);
        chart.Fill(request, workspace, begun: []);
        return chart.HasSentence(workspace.Lattice);
    }
}
