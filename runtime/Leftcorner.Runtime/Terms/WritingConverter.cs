#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// Writes a part of a result for System.Text.Json, which cannot follow its properties: some lead back to it, and some
/// have no end. It is public for that library's generated code.
/// </summary>
/// <typeparam name="T">The part.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class WritingConverter<T> : JsonConverter<T>
{
    private protected WritingConverter() { }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(T).IsAssignableFrom(typeToConvert);

    /// <summary>Only a parser makes results, so none can be read.</summary>
    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A {typeof(T).Name} cannot be read from JSON. Read into a type of your own.");

    /// <summary>A property's name, as the options' naming policy has it.</summary>
    private protected static string Key(string name, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(name) ?? name;

    /// <summary>
    /// Writes an object of the program's own by its actual type, unless the declared one is polymorphic.
    /// </summary>
    private protected static void WriteObject(
        Utf8JsonWriter writer,
        object? value,
        Type declared,
        JsonSerializerOptions options
    )
    {
        bool isPolymorphic =
            options.TryGetTypeInfo(declared, out var asDeclared) && asDeclared.PolymorphismOptions is not null;
        if (value is null)
        {
            writer.WriteNullValue();
        }
        else if (!isPolymorphic && options.TryGetTypeInfo(value.GetType(), out var actual))
        {
            JsonSerializer.Serialize(writer, value, actual);
        }
        else
        {
            JsonSerializer.Serialize(writer, value, asDeclared ?? options.GetTypeInfo(value.GetType()));
        }
    }
}

/// <summary>Writes a number as one, the program's own object as it would be, and any other term as a string.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TermJsonConverter : WritingConverter<Term>
{
    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Term value, JsonSerializerOptions options) =>
        WriteTerm(writer, value, options);

    internal static void WriteTerm(Utf8JsonWriter writer, Term term, JsonSerializerOptions options)
    {
        switch (term.Kind)
        {
            case TermKind.Unbound:
                writer.WriteNullValue();
                break;
            case TermKind.Number:
                writer.WriteNumberValue((decimal)term.Value!);
                break;
            case TermKind.Foreign:
                WriteObject(writer, term.Value, term.Value!.GetType(), options);
                break;
            default:
                writer.WriteStringValue(
                    term.Kind is TermKind.Atom or TermKind.Text ? (string)term.Value! : term.ToString()
                );
                break;
        }
    }
}
#endif
