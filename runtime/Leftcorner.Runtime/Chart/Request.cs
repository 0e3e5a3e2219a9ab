using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>One sentence for one parser.</summary>
internal readonly record struct Request(IRuleCode Code, Input Input, ParseOptions Options, int Start)
{
    public GrammarTables Grammar => Code.Tables;

    public Budget NewBudget(CancellationToken cancellation) => new(Options.Limits, cancellation);

    public void Scan(Scanner scanner, Budget budget, ScanPurpose purpose = ScanPurpose.Everything) =>
        scanner.Scan(Grammar, Code, Input, Options.Pretokenized, budget, purpose, Start);
}
