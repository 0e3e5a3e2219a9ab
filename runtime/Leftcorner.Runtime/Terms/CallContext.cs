namespace Leftcorner.Terms;

/// <summary>Gives the caller's context the type that the grammar's <c>context</c> statement names.</summary>
internal static class CallContext
{
    public static T As<T>(object? context, bool isRequired)
    {
        if (context is T typed)
        {
            return typed;
        }

        if (context is null && !isRequired)
        {
            return default!;
        }

        string given = context is null ? "none" : $"one of the type {context.GetType().Name}";
        throw new InvalidOperationException(
            $"A goal or builder of this grammar needs a context of the type {typeof(T).Name}, and the call gave "
                + $"{given}. Pass it after the text, or set ParseOptions.Context."
        );
    }
}
