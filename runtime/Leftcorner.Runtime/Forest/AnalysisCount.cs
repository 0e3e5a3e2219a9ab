using System.Globalization;
using System.Numerics;
using Leftcorner.Forest;

namespace Leftcorner;

/// <summary>An exact number of analyses, of any size or infinite. It compares with ordinary integers.</summary>
public readonly record struct AnalysisCount : IComparable<AnalysisCount>
{
    private readonly long small;

    // Null unless the count is more than a long holds.
    private readonly LargeCount? large;

    private AnalysisCount(long count) => small = count;

    private AnalysisCount(LargeCount count) => large = count;

    /// <summary>The count of a sentence in which a category derives itself.</summary>
    public static AnalysisCount Infinite => new() { IsInfinite = true };

    /// <summary>Whether the analyses have no end.</summary>
    public bool IsInfinite { get; private init; }

    /// <summary>The number.</summary>
    /// <exception cref="InvalidOperationException">The count is infinite.</exception>
    public BigInteger Value =>
        IsInfinite ? throw new InvalidOperationException("The count is infinite.") : large?.Value ?? small;

    /// <summary>Makes a count to compare with.</summary>
    public static implicit operator AnalysisCount(long count) => new(count);

    /// <summary>Compares two counts.</summary>
    public static bool operator <(AnalysisCount left, AnalysisCount right) => left.CompareTo(right) < 0;

    /// <summary>Compares two counts.</summary>
    public static bool operator >(AnalysisCount left, AnalysisCount right) => left.CompareTo(right) > 0;

    /// <summary>Compares two counts.</summary>
    public static bool operator <=(AnalysisCount left, AnalysisCount right) => left.CompareTo(right) <= 0;

    /// <summary>Compares two counts.</summary>
    public static bool operator >=(AnalysisCount left, AnalysisCount right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(AnalysisCount other)
    {
        if (IsInfinite || other.IsInfinite)
        {
            return IsInfinite.CompareTo(other.IsInfinite);
        }

        bool areSmall = large is null && other.large is null;
        return areSmall ? small.CompareTo(other.small) : Value.CompareTo(other.Value);
    }

    /// <inheritdoc/>
    public bool Equals(AnalysisCount other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode() => large?.Value.GetHashCode() ?? small.GetHashCode();

    /// <summary>The decimal digits, or <c>infinite</c>.</summary>
    public override string ToString()
    {
        if (IsInfinite)
        {
            return "infinite";
        }

        if (large is not null)
        {
            return large.ToString();
        }

        // Digits alone need no culture, and loading one would take longer than a first parse.
        return small >= 0 ? ((ulong)small).ToString(provider: null) : small.ToString(CultureInfo.InvariantCulture);
    }

    internal static AnalysisCount Of(LargeCount count) =>
        count.Value <= long.MaxValue ? new((long)count.Value) : new AnalysisCount(count);
}
