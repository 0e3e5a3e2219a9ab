namespace Leftcorner.Compiler.Emit;

/// <summary>Declares the methods by which targets inflect their words, and lets the runtime call them.</summary>
internal static class InflectionEmitter
{
    private static readonly Dispatcher InflectWord = new(
        "string",
        "InflectWord",
        [new("int", "method"), new("string", "word"), new($"global::System.Func<int, {PublicTypes.Term}>", "value")]
    );

    public static void Write(EmitContext context)
    {
        List<SwitchArm> arms = [];
        foreach (var (method, use) in context.Tables.Actions.Inflections)
        {
            UserMethods.DeclareInflection(context.Code, method, use);
            var arguments = use.Arguments.Select((_, i) => $"value({i})").Prepend("word");
            int number = arms.Count;
            arms.Add(new(number, context.Numbers.Inflection(method, number), UserMethods.Call(method, arguments)));
        }

        InflectWord.Write(context.Code, arms);
    }
}
