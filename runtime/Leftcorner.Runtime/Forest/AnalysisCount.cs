using System.Globalization;
using System.Numerics;

namespace Leftcorner;

/// <summary>An exact number of analyses, of any size or infinite. It compares with ordinary integers.</summary>
public readonly record struct AnalysisCount : IComparable<AnalysisCount>
{
    private readonly BigInteger value;

    internal AnalysisCount(BigInteger value) => this.value = value;

    /// <summary>The count of a sentence in which a category derives itself.</summary>
    public static AnalysisCount Infinite => new() { IsInfinite = true };

    /// <summary>Whether the analyses have no end.</summary>
    public bool IsInfinite { get; private init; }

    /// <summary>The number.</summary>
    /// <exception cref="InvalidOperationException">The count is infinite.</exception>
    public BigInteger Value => IsInfinite ? throw new InvalidOperationException("The count is infinite.") : value;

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
    public int CompareTo(AnalysisCount other) => (IsInfinite, value).CompareTo((other.IsInfinite, other.value));

    /// <summary>The decimal digits, or <c>infinite</c>.</summary>
    public override string ToString()
    {
        if (IsInfinite)
        {
            return "infinite";
        }

        // Digits alone need no culture, and loading one would take longer than a first parse.
        bool isPlain = value.Sign >= 0 && value <= ulong.MaxValue;
        return isPlain ? ((ulong)value).ToString(provider: null) : value.ToString(CultureInfo.InvariantCulture);
    }
}
