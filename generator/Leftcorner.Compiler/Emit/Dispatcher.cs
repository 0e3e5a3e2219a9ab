namespace Leftcorner.Compiler.Emit;

internal readonly record struct Parameter(string Type, string Name)
{
    public override string ToString() => $"{Type} {Name}";
}

/// <summary>One arm of a switch: a number, the C# that spells it, and the expression that it picks.</summary>
internal readonly record struct SwitchArm(int Number, string Constant, string Expression);

/// <summary>
/// A method by which the runtime calls generated code. Its first parameter is a number from 0, which picks one of some
/// expressions.
/// </summary>
internal sealed class Dispatcher(string returnType, string name, Parameter[] parameters)
{
    /// <summary>The most arms in one switch. Larger ones compile slowly, and the JIT does not optimise them.</summary>
    private const int MostArms = 128;

    /// <summary>The expression for a number that no arm has.</summary>
    public string Otherwise { get; init; } = "throw new global::System.ArgumentOutOfRangeException()";

    private string Selector => parameters[0].Name;

    private string Signature => $"({string.Join(", ", parameters)})";

    /// <summary>Overrides the method, unless there is nothing to pick.</summary>
    public void Write(CodeWriter code, IEnumerable<SwitchArm> arms)
    {
        var batches = arms.GroupBy(arm => arm.Number / MostArms).ToList();
        if (batches.Count == 0)
        {
            return;
        }

        code.InheritDoc();
        string header = $"protected override {returnType} {name}{Signature}";
        if (batches.Count == 1)
        {
            WriteSwitch(code, header, Selector, batches[0]);
            return;
        }

        WriteSwitch(code, header, $"({Selector} / {MostArms})", batches.Select(batch => CallOfBatch(batch.Key)));
        foreach (var batch in batches)
        {
            code.BlankLine();
            WriteSwitch(code, $"private {returnType} {name}{batch.Key}{Signature}", Selector, batch);
        }
    }

    private SwitchArm CallOfBatch(int batch)
    {
        string arguments = string.Join(", ", parameters.Select(parameter => parameter.Name));
        return new(batch, CSharpText.Number(batch), $"{name}{batch}({arguments})");
    }

    private void WriteSwitch(CodeWriter code, string header, string selector, IEnumerable<SwitchArm> arms)
    {
        code.Open($"{header} => {selector} switch");
        foreach (var arm in arms)
        {
            code.Line($"{arm.Constant} => {arm.Expression},");
        }

        code.Line($"_ => {Otherwise},");
        code.Close(";");
    }
}
