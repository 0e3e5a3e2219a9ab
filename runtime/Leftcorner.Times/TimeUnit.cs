namespace Leftcorner.Times;

/// <summary>A length of time that has a name. The members go from the shortest to the longest.</summary>
public enum TimeUnit
{
    /// <summary>A second.</summary>
    Second,

    /// <summary>A minute.</summary>
    Minute,

    /// <summary>An hour.</summary>
    Hour,

    /// <summary>A day from Monday to Friday. Holidays count as such days.</summary>
    WorkingDay,

    /// <summary>A day of the calendar, which has 23 or 25 hours when the clocks change.</summary>
    Day,

    /// <summary>A week. As a part of the calendar it begins on Monday.</summary>
    Week,

    /// <summary>Two weeks.</summary>
    Fortnight,

    /// <summary>A month.</summary>
    Month,

    /// <summary>Three months.</summary>
    Quarter,

    /// <summary>Six months.</summary>
    HalfYear,

    /// <summary>A year.</summary>
    Year,

    /// <summary>Ten years. As a part of the calendar it begins with a year that ends in 0.</summary>
    Decade,

    /// <summary>A hundred years. As a part of the calendar it begins with a year that ends in 00.</summary>
    Century,
}
