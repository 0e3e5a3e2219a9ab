using System.Globalization;

namespace Leftcorner.Terms;

/// <summary>Reads the value of a term as a C# type that it is not already.</summary>
internal static class Conversions<T>
{
    public static readonly Type Type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

    private static readonly TypeCode Code = Type.IsEnum ? TypeCode.Object : Type.GetTypeCode(Type);
    private static readonly string[] MemberNames = Type.IsEnum ? Enum.GetNames(Type) : [];
    private static readonly object[] Members = Array.ConvertAll(MemberNames, name => Enum.Parse(Type, name));

    /// <summary>Null if there is no such reading.</summary>
    public static object? Of(object? value) =>
        value switch
        {
            decimal number when CanHold(number) => Convert.ChangeType(value, Code, CultureInfo.InvariantCulture),
            "true" or "false" when Type == typeof(bool) => value is "true",
            string name => MemberLike(name),
            _ => null,
        };

    private static bool CanHold(decimal number)
    {
        bool isFloatingPoint = Code is TypeCode.Single or TypeCode.Double;
        bool isInteger = Code is >= TypeCode.SByte and <= TypeCode.UInt64;
        return isFloatingPoint || (isInteger && decimal.Truncate(number) == number);
    }

    /// <summary>
    /// The atom <c>living_room</c> names the enum member <c>living_room</c>, or else <c>LivingRoom</c>.
    /// </summary>
    private static object? MemberLike(string name)
    {
        int? member = IndexOf(name, StringComparison.Ordinal)
            ?? IndexOf(name.Replace("_", ""), StringComparison.OrdinalIgnoreCase);
        return member is null ? null : Members[member.Value];
    }

    private static int? IndexOf(string name, StringComparison comparison)
    {
        for (int i = 0; i < MemberNames.Length; i++)
        {
            if (MemberNames[i].Equals(name, comparison))
            {
                return i;
            }
        }

        return null;
    }
}
