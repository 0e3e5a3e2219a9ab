namespace Leftcorner.Compiler.Emit;

/// <summary>
/// A private class of generated constants, such as <c>__Symbols</c>. It has a member for each thing that the code
/// refers to, and for no other.
/// </summary>
/// <param name="className">The name of the class.</param>
/// <param name="description">What its numbers are.</param>
/// <param name="usesNames">If false, the code has the bare numbers and the class is not written.</param>
/// <param name="declaration">The modifiers and the type of its members.</param>
internal sealed class ConstantClass(
    string className,
    string description,
    bool usesNames,
    string declaration = "const int"
)
{
    private readonly NameScope scope = NameScope.OfType();
    private readonly Dictionary<object, Member> members = [];

    /// <summary>The C# for the number of a thing.</summary>
    /// <param name="key">The thing. The first call for it decides its name.</param>
    /// <param name="number">Its number.</param>
    /// <param name="stem">Gives the name that it should have if that is free.</param>
    /// <param name="written">How the grammar writes it, for a comment.</param>
    public string Refer(object key, int number, Func<string> stem, string? written = null) =>
        Refer(key, CSharpText.Number(number), stem, written, order: number);

    /// <summary>The same for a literal. Those of one order are declared as they were first referred to.</summary>
    public string Refer(object key, string literal, Func<string> stem, string? written, int order = 0)
    {
        if (!usesNames)
        {
            return literal;
        }

        if (!members.TryGetValue(key, out var member))
        {
            member = new(scope.ClaimNumbered(stem()), literal, written, order);
            members.Add(key, member);
        }

        return $"{className}.{member.Name}";
    }

    /// <summary>Whether a thing needs no name: it has one, or the code has bare numbers.</summary>
    public bool Has(object key) => !usesNames || members.ContainsKey(key);

    /// <summary>The name of a thing that has been referred to, or null if the code has bare numbers.</summary>
    public string? NameOf(object key) => members.TryGetValue(key, out var member) ? member.Name : null;

    public void Write(CodeWriter code)
    {
        if (members.Count == 0)
        {
            return;
        }

        code.Heading(description);
        code.Open($"private static class {className}");
        foreach (var member in members.Values.OrderBy(member => member.Order))
        {
            code.Line($"public {declaration} {member.Name} = {member.Literal};{member.Remark}");
        }

        code.Close();
    }

    private sealed record Member(string Name, string Literal, string? Written, int Order)
    {
        /// <summary>A comment with the grammar's own spelling, unless the name says as much.</summary>
        public string Remark
        {
            get
            {
                if (Written is null || Written.Equals(Name, StringComparison.OrdinalIgnoreCase))
                {
                    return "";
                }

                return $" // {CSharpText.Plain(Written)}";
            }
        }
    }
}
