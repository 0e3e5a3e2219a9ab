using System.Globalization;
using Leftcorner.Times;

namespace Entities;

/// <summary>Something that was found in a text. Offsets count UTF-16 units, and the end is exclusive.</summary>
public abstract record Entity(int Start, int End);

/// <summary>A number, an ordinal or a percentage.</summary>
public sealed record NumberEntity(int Start, int End, decimal Value) : Entity(Start, End)
{
    /// <summary>The value with no zeros at the end of its fraction.</summary>
    public string Shown => Value.ToString("0.############################", CultureInfo.InvariantCulture);
}

/// <summary>A time, with all that it can mean at the moment of asking.</summary>
public sealed record TimeEntity(int Start, int End, TimeExpression Value, IReadOnlyList<TimeReading> Readings)
    : Entity(Start, End)
{
    /// <summary>The readings as the clock shows them, on which an hour that comes twice looks the same.</summary>
    public IEnumerable<string> Shown => Readings.Select(reading => reading.ToString()).Distinct();
}

public enum EntityKind
{
    Number,
    Ordinal,
    Percent,
    Time,
}
