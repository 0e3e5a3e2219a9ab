namespace Leftcorner.Shared;

/// <summary>
/// One integer of a term: a tag in the low three bits and a payload above. A value is a run of cells, its fields first,
/// whose pointers count from its own start.
/// </summary>
internal static class Cell
{
    /// <summary>Points at another cell. An unbound variable points at itself.</summary>
    public const int Reference = 0;

    /// <summary>Points at a functor cell, which its arguments follow.</summary>
    public const int Structure = 1;

    /// <summary>A row of the grammar's table of constants.</summary>
    public const int Constant = 2;
    public const int Integer = 3;

    /// <summary>A string, number or object met during this parse that the grammar does not name.</summary>
    public const int Foreign = 4;
    public const int Functor = 5;

    public const int SmallestInteger = -(1 << 28);
    public const int LargestInteger = (1 << 28) - 1;

    /// <summary>The first row of the functor table joins a list's head to its tail.</summary>
    public const int ListFunctor = (2 << 3) | Functor;

    /// <summary>A functor's payload holds its arity below its row.</summary>
    public const int MostFields = 1023;

    /// <summary>Sorts before every other constant, so it is the first row of their table.</summary>
    public const int EmptyList = Constant;

    public static int Make(int tag, int payload) => (payload << 3) | tag;

    public static int MakeFunctor(int row, int arity) => Make(Functor, (row << 10) | arity);

    public static int Arity(int functor) => Payload(functor) & MostFields;

    public static int FunctorRow(int functor) => Payload(functor) >> 10;

    public static int Tag(int cell) => cell & 7;

    public static int Payload(int cell) => cell >> 3;

    public static bool IsPointer(int cell) => (cell & 6) == 0;

    public static bool IsSmall(decimal number) =>
        number is >= SmallestInteger and <= LargestInteger && decimal.Truncate(number) == number;

    /// <summary>The one spelling of a number: 1.50 and 1.5 are the same constant.</summary>
    public static string Spell(decimal number) =>
        number.ToString("0.############################", System.Globalization.CultureInfo.InvariantCulture);
}
