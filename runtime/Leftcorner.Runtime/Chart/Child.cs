using System.Diagnostics;

namespace Leftcorner.Chart;

/// <summary>
/// What an edge or constituent is built from: an entry of the chart, an arc of the lattice, the solution of a
/// condition, or nothing.
/// </summary>
internal readonly struct Child
{
    // An entry is its own number. Below -1, even numbers are arcs and odd ones are solutions.
    private const int NoneCode = -1;
    private const int FirstLeafCode = -2;

    private readonly int code;

    private Child(int code) => this.code = code;

    public static Child None => new(NoneCode);

    public bool IsNone => code == NoneCode;

    public bool IsEntry => code >= 0;

    public bool IsWord => code < 0 && (code & 1) == 0;

    public bool IsSolution => code < NoneCode && (code & 1) != 0;

    public int Entry
    {
        get
        {
            Debug.Assert(IsEntry, "The child is an entry.");
            return code;
        }
    }

    /// <summary>The index of a word's arc, or of a solution's outcome.</summary>
    public int Leaf
    {
        get
        {
            Debug.Assert(code <= FirstLeafCode, "The child is a word or a solution.");
            return (FirstLeafCode - code) >> 1;
        }
    }

    public static Child OfEntry(int entry) => new(entry);

    public static Child OfWord(int arc) => new(FirstLeafCode - (2 * arc));

    public static Child OfSolution(int outcome) => new(FirstLeafCode - 1 - (2 * outcome));
}
