using System.Text.Json;

namespace Leftcorner.Tool.Values;

/// <summary>
/// What an object of the grammar's C# holds, copied as a finite tree. Reading it runs none of the user's code. Its
/// <c>ToString</c> looks like C#, as in <c>Dim { Device = "lamp", Percent = 40 }</c>.
/// </summary>
internal abstract class Shape
{
    public abstract void Write(Utf8JsonWriter json);

    /// <summary>Whether two objects are known to hold the same.</summary>
    public abstract bool IsSameAs(Shape other);
}

/// <summary>A value without parts, such as a number, a string, an enum's member or a date.</summary>
internal sealed class Scalar(JsonElement element, string text) : Shape
{
    public static Scalar Null { get; } = new(JsonElement.Parse("null"), "null");

    /// <summary>The object, if its text need not tell it from others, so that only it can say what it equals.</summary>
    public object? Opaque { get; init; }

    private JsonElement Element => element;

    public override void Write(Utf8JsonWriter json) => element.WriteTo(json);

    public override bool IsSameAs(Shape other)
    {
        if (other is not Scalar scalar)
        {
            return false;
        }

        if (Opaque is not null || scalar.Opaque is not null)
        {
            return Equals(Opaque, scalar.Opaque);
        }

        // 40 and 40.0 are one number, but an enum's member is not the string of its name.
        bool isNumber = element.ValueKind == JsonValueKind.Number;
        return JsonElement.DeepEquals(element, scalar.Element) && (isNumber || text == scalar.ToString());
    }

    public override string ToString() => text;
}

/// <summary>The members of a collection.</summary>
internal sealed class Collection(IReadOnlyList<Shape> items) : Shape
{
    private IReadOnlyList<Shape> Items => items;

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            item.Write(json);
        }

        json.WriteEndArray();
    }

    public override bool IsSameAs(Shape other) =>
        other is Collection collection
        && items.Count == collection.Items.Count
        && items.Zip(collection.Items).All(pair => pair.First.IsSameAs(pair.Second));

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

/// <summary>An object's properties and fields, or the entries of a dictionary.</summary>
/// <param name="type">The name of its type, which is empty for a dictionary, a tuple or an anonymous type.</param>
/// <param name="members">Its parts, by name.</param>
internal sealed class Composite(string type, OrderedDictionary<string, Shape> members) : Shape
{
    /// <summary>Whether it may stand where another type is declared, so that JSON must say which it is.</summary>
    public bool IsPolymorphic { get; init; }

    private string Type => type;

    private OrderedDictionary<string, Shape> Members => members;

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (IsPolymorphic)
        {
            json.WriteString("$type"u8, type);
        }

        foreach (var (name, member) in members)
        {
            json.WritePropertyName(name);
            member.Write(json);
        }

        json.WriteEndObject();
    }

    public override bool IsSameAs(Shape other) =>
        other is Composite composite
        && type == composite.Type
        && members.Count == composite.Members.Count
        && members.All(member => composite.Members.TryGetValue(member.Key, out var its) && member.Value.IsSameAs(its));

    public override string ToString()
    {
        string parts = string.Join(",", members.Select(member => $" {member.Key} = {member.Value}"));
        return $"{type} {{{parts} }}".TrimStart();
    }
}

/// <summary>Stands for a part that is not shown, and says why.</summary>
internal sealed class Gap(string kind, string reason) : Shape
{
    /// <summary>The part is an object that holds it.</summary>
    public const string Cycle = "cycle";

    /// <summary>Reading the part threw an exception.</summary>
    public const string Error = "error";

    /// <summary>The object is too deep or too large.</summary>
    public const string Cut = "cut";

    public override void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("$" + kind, reason);
        json.WriteEndObject();
    }

    /// <summary>Nothing is known of what was cut off.</summary>
    public override bool IsSameAs(Shape other) => kind != Cut && other is Gap && ToString() == other.ToString();

    public override string ToString() => $"<{kind}: {reason}>";
}
