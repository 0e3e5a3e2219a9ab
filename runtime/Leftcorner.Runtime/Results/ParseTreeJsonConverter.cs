#if NET
using System.Buffers;
using System.ComponentModel;
using System.Text.Json;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>Writes a tree as nested objects: a phrase with its children, and a word with its text.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ParseTreeJsonConverter : WritingConverter<ParseTree>
{
    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ParseTree value, JsonSerializerOptions options) =>
        WriteTree(writer, value, options);

    /// <summary>
    /// A sentence decides how deep its tree is, so a writer without the caller's limit on depth is used.
    /// </summary>
    internal static void WriteTree(Utf8JsonWriter writer, ParseTree root, JsonSerializerOptions options)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, writer.Options with { MaxDepth = int.MaxValue, Indented = false }))
        {
            // A null stands for the end of a tree's children.
            var pending = new Pool<ParseTree?>(16);
            pending.Add(root);
            while (pending.Count > 0)
            {
                if (pending.Pop() is not { } tree)
                {
                    json.WriteEndArray();
                    json.WriteEndObject();
                    continue;
                }

                Open(json, tree, options);
                pending.Add(null);
                for (int i = tree.Children.Count - 1; i >= 0; i--)
                {
                    pending.Add(tree.Children[i]);
                }
            }
        }

        writer.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
    }

    private static void Open(Utf8JsonWriter json, ParseTree tree, JsonSerializerOptions options)
    {
        json.WriteStartObject();
        json.WriteString(Key(nameof(tree.Category), options), tree.Category);
        json.WriteString(Key(nameof(tree.Label), options), tree.Label);
        json.WriteNumber(Key(nameof(tree.Start), options), tree.Start);
        json.WriteNumber(Key(nameof(tree.End), options), tree.End);
        if (tree.IsWord)
        {
            json.WriteString(Key(nameof(tree.Text), options), tree.Text);
        }

        WriteValues(json, tree, options);
        json.WriteStartArray(Key(nameof(tree.Children), options));
    }

    private static void WriteValues(Utf8JsonWriter json, ParseTree tree, JsonSerializerOptions options)
    {
        json.WritePropertyName(Key(nameof(tree.Arguments), options));
        json.WriteStartArray();
        foreach (var argument in tree.Arguments)
        {
            WriteApart(json, argument, options);
        }

        json.WriteEndArray();
        if (tree.Features is not { Count: > 0 } features)
        {
            return;
        }

        json.WriteStartObject(Key(nameof(tree.Features), options));
        foreach (var feature in features)
        {
            json.WritePropertyName(feature.Key);
            WriteApart(json, feature.Value, options);
        }

        json.WriteEndObject();
    }

    /// <summary>The serialiser would count the depth of the tree against that of the program's object.</summary>
    private static void WriteApart(Utf8JsonWriter json, Term term, JsonSerializerOptions options)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var apart = new Utf8JsonWriter(buffer, json.Options))
        {
            TermJsonConverter.WriteTerm(apart, term, options);
        }

        json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
    }
}
#endif
