using System.Globalization;

namespace Leftcorner.Terms;

/// <summary>Reads the value of a term as a C# type that it is not already.</summary>
internal static class Conversions<T>
{
    public static readonly Type Type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

    private static readonly TypeCode Code = Type.IsEnum ? TypeCode.Object : Type.GetTypeCode(Type);
    private static readonly (string Name, object Value)[] Members = Type.IsEnum
        ? Array.ConvertAll(Enum.GetNames(Type), name => (name, Enum.Parse(Type, name)))
        : [];

    /// <summary>Null if there is no such reading.</summary>
    public static object? Of(object? value) =>
        value switch
        {
            decimal number
                when Code is TypeCode.Single or TypeCode.Double
                    || (Code is >= TypeCode.SByte and <= TypeCode.UInt64 && decimal.Truncate(number) == number) =>
                Convert.ChangeType(value, Code, CultureInfo.InvariantCulture),
            "true" or "false" when Type == typeof(bool) => value is "true",
            string name => Member(name, StringComparison.Ordinal)
                ?? Member(name.Replace("_", ""), StringComparison.OrdinalIgnoreCase),
            _ => null,
        };

    private static object? Member(string name, StringComparison comparison)
    {
        foreach (var member in Members)
        {
            if (member.Name.Equals(name, comparison))
            {
                return member.Value;
            }
        }

        return null;
    }
}
