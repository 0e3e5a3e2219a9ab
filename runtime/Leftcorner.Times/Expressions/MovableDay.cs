using System.Globalization;

namespace Leftcorner.Times;

/// <summary>The days that holidays go by, and that have no fixed place in the calendar.</summary>
public enum MovableDayKind
{
    /// <summary>Easter Sunday of the western churches.</summary>
    Easter,

    /// <summary>The day of the March equinox in Japan, from 1980 to 2099.</summary>
    MarchEquinox,

    /// <summary>The day of the September equinox in Japan, from 1980 to 2099.</summary>
    SeptemberEquinox,

    /// <summary>The first day of the Chinese year, from 1901 to 2100.</summary>
    LunarNewYear,

    /// <summary>The first day of the Hebrew year, from 1583 to 2238.</summary>
    RoshHashanah,

    /// <summary>The first day of Shawwal in the Umm al-Qura calendar, from 1901 to 2076.</summary>
    EidAlFitr,

    /// <summary>The tenth day of Dhu al-Hijjah in that calendar.</summary>
    EidAlAdha,
}

/// <summary>A day that the sun or the moon sets. It has no reading outside the years for which it is known.</summary>
/// <param name="Kind">Which day.</param>
public sealed record MovableDay(MovableDayKind Kind) : TimeExpression
{
    internal override TimeUnit? Cycle => TimeUnit.Year;

    internal override List<TimeReading> In(DateTime day, TimeContext context) =>
        [.. DatesIn(day.Year).Select(date => TimeReading.OfDay(date, context))];

    /// <summary>The anonymous Gregorian computus, which Meeus gives.</summary>
    private static DateTime Easter(int year)
    {
        int golden = year % 19;
        int century = year / 100;
        int inCentury = year % 100;
        int lunarCorrection = (century - ((century + 8) / 25) + 1) / 3;
        int toFullMoon = ((19 * golden) + century - (century / 4) - lunarCorrection + 15) % 30;
        int toSunday = (32 + (2 * (century % 4)) + (2 * (inCentury / 4)) - toFullMoon - (inCentury % 4)) % 7;
        int weeksBack = (golden + (11 * toFullMoon) + (22 * toSunday)) / 451;
        return new DateTime(year, 3, 22).AddDays(toFullMoon + toSunday - (7 * weeksBack));
    }

    /// <summary>The equinox comes a little later each year, and a leap day takes it back.</summary>
    private static DateTime[] Equinox(int year, int month, double dayIn1980)
    {
        const double ExcessOfYear = 0.242194;
        int years = year - 1980;
        return year is >= 1980 and <= 2099
            ? [new(year, month, (int)(dayIn1980 + (ExcessOfYear * years)) - (years / 4))]
            : [];
    }

    /// <summary>A lunar year is short, so one of ours may have a day of it twice.</summary>
    private static IEnumerable<DateTime> OtherCalendar(Calendar calendar, int month, int day, int year)
    {
        int first = calendar.GetYear(new(year, 1, 1));
        int last = calendar.GetYear(new(year, 12, 31));
        var dates = Enumerable
            .Range(first, last - first + 1)
            .Select(own => calendar.ToDateTime(own, month, day, 0, 0, 0, 0));
        return dates.Where(date => date.Year == year);
    }

    private IEnumerable<DateTime> DatesIn(int year) =>
        Kind switch
        {
            MovableDayKind.Easter => [Easter(year)],
            MovableDayKind.MarchEquinox => Equinox(year, month: 3, dayIn1980: 20.8431),
            MovableDayKind.SeptemberEquinox => Equinox(year, month: 9, dayIn1980: 23.2488),
            MovableDayKind.LunarNewYear => [new ChineseLunisolarCalendar().ToDateTime(year, 1, 1, 0, 0, 0, 0)],
            MovableDayKind.RoshHashanah => OtherCalendar(new HebrewCalendar(), month: 1, day: 1, year),
            MovableDayKind.EidAlFitr => OtherCalendar(new UmAlQuraCalendar(), month: 10, day: 1, year),
            _ => OtherCalendar(new UmAlQuraCalendar(), month: 12, day: 10, year),
        };
}
