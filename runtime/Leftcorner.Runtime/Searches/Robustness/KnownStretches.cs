using Leftcorner.CodeGeneration;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>The parts of the input over which a known word or phrase lies. Free text is not known.</summary>
internal sealed class KnownStretches
{
    // For each position, whether the piece that follows it is known.
    private readonly bool[] isKnown;

    public KnownStretches(GrammarTables grammar, Lattice lattice)
    {
        isKnown = new bool[lattice.Length];
        int reach = 0;
        for (int position = 0; position < lattice.Length; position++)
        {
            for (int i = lattice.FirstArc(position); i < lattice.FirstArc(position + 1); i++)
            {
                if (WordKinds.IsKnown(grammar, lattice.Arcs[i].Symbol))
                {
                    reach = Math.Max(reach, lattice.Arcs[i].To);
                }
            }

            isKnown[position] = position < reach;
        }
    }

    public bool Have(Arc word) => isKnown[word.From] && isKnown[word.To - 1];
}
