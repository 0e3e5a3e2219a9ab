#if NET
using System.ComponentModel;
using System.Text.Json;

namespace Leftcorner.CodeGeneration;

/// <summary>Writes a frame as <see cref="FrameInstance.ToJson"/> does, since frames can fill each other.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FrameJsonConverter : WritingConverter<FrameInstance>
{
    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, FrameInstance value, JsonSerializerOptions options) =>
        writer.WriteRawValue(value.ToJson(), skipInputValidation: true);
}
#endif
