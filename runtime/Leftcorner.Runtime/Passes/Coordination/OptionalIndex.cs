using System.Diagnostics;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>An index, or none. It is like <c>int?</c>, whose default is none too, in half the room.</summary>
internal readonly record struct OptionalIndex
{
    private readonly int oneMore;

    private OptionalIndex(int oneMore) => this.oneMore = oneMore;

    public bool Exists => oneMore != 0;

    public int Value
    {
        get
        {
            Debug.Assert(Exists, "There is an index.");
            return oneMore - 1;
        }
    }

    public static OptionalIndex Of(int index) => new(index + 1);
}
