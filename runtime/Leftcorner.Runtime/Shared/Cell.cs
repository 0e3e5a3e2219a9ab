using System.Globalization;
using System.Runtime.CompilerServices;

namespace Leftcorner.Shared;

/// <summary>
/// One integer of a term, as in the Warren Abstract Machine: a tag in the low three bits, and a payload above. Cells
/// stay plain integers because generated code and the tables hold them as such, and only this class knows their bits.
/// A stored value is a run of cells, its fields first, whose pointers count from its own start.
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

    /// <summary>Holds a row of the table of functors, and below that its arity.</summary>
    public const int Functor = 5;

    public const int SmallestInteger = -(1 << 28);
    public const int LargestInteger = (1 << 28) - 1;
    public const int MostFields = (1 << ArityBits) - 1;

    /// <summary>The first row of the functor table joins a list's head to its tail.</summary>
    public const int ListFunctor = (2 << TagBits) | Functor;

    /// <summary>Sorts before every other constant, so it is the first row of their table.</summary>
    public const int EmptyList = Constant;

    private const int TagBits = 3;
    private const int TagMask = (1 << TagBits) - 1;
    private const int ArityBits = 10;

    /// <summary>
    /// The bits that are clear in the tags <see cref="Reference"/> and <see cref="Structure"/> alone.
    /// </summary>
    public const int NonPointerBits = 0b110;

    public static int Make(int tag, int payload) => (payload << TagBits) | tag;

    public static int MakeFunctor(int row, int arity) => Make(Functor, (row << ArityBits) | arity);

    public static int Arity(int functor) => Payload(functor) & MostFields;

    public static int FunctorRow(int functor) => Payload(functor) >> ArityBits;

    public static int Tag(int cell) => cell & TagMask;

    public static int Payload(int cell) => cell >> TagBits;

    public static bool IsPointer(int cell) => (cell & NonPointerBits) == 0;

    public static bool IsVariable(int cell) => Tag(cell) == Reference;

    public static bool IsStructure(int cell) => Tag(cell) == Structure;

    /// <summary>
    /// A cell as it is once its value has moved by a distance: a pointer moves with it, and any other cell stays. It
    /// has no branch, since the kinds of cell in a value follow no pattern that a processor could predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Relocate(int cell, int distance)
    {
        int allOnesIfPointer = ((cell & NonPointerBits) - 1) >> 31;
        return cell + ((distance << TagBits) & allOnesIfPointer);
    }

    /// <summary>Whether a number fits in a cell with the tag <see cref="Integer"/>.</summary>
    public static bool IsSmall(decimal number) =>
        number is >= SmallestInteger and <= LargestInteger && decimal.Truncate(number) == number;

    /// <summary>The one spelling of a number: 1.50 and 1.5 are the same constant.</summary>
    public static string Spell(decimal number) =>
        number.ToString("0.############################", CultureInfo.InvariantCulture);
}
