namespace Leftcorner.Chart;

/// <summary>The constraint that a step breaks, if a lenient chart let it break one. The default is none.</summary>
internal readonly struct Breach
{
    // The place of an LP statement is kept one up, so that 0 is none.
    private const int ValuesCode = -1;
    private const int ConditionCode = -2;

    private readonly int code;

    private Breach(int code) => this.code = code;

    /// <summary>A daughter's values clash with the rule's.</summary>
    public static Breach OfValues => new(ValuesCode);

    /// <summary>A condition fails.</summary>
    public static Breach OfCondition => new(ConditionCode);

    public bool IsOfValues => code == ValuesCode;

    public bool IsOfCondition => code == ConditionCode;

    public bool IsOfOrder => code > 0;

    /// <summary>Where the broken LP statement is written.</summary>
    public int Place => code - 1;

    /// <summary>The daughters' values break the LP statement at a place, or break none if there is no place.</summary>
    public static Breach OfOrder(int place) => new(place + 1);
}
