using System.Numerics;

namespace Leftcorner.Forest;

/// <summary>
/// A count that a <see cref="long"/> may not hold. It is a class so that a <see cref="BigInteger"/> is never boxed or
/// put in an array, either of which would add all its formatting to a native program. A program whose counts are small
/// does not even load that type.
/// </summary>
internal sealed class LargeCount(BigInteger value)
{
    // The digits are written in groups that fit a ulong.
    private const int GroupDigits = 19;
    private const ulong GroupBase = 10_000_000_000_000_000_000;

    public BigInteger Value => value;

    public override string ToString()
    {
        var rest = value;
        string lowerDigits = "";
        while (rest >= GroupBase)
        {
            rest = BigInteger.DivRem(rest, GroupBase, out var group);
            lowerDigits = ((ulong)group).ToString(provider: null).PadLeft(GroupDigits, '0') + lowerDigits;
        }

        return ((ulong)rest).ToString(provider: null) + lowerDigits;
    }
}
