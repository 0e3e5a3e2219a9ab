namespace Leftcorner.Compiler.Emit;

/// <summary>
/// A private class of generated constants, such as <c>__Symbols</c>. It has a member for each thing that the code
/// refers to, and for no other.
/// </summary>
/// <param name="className">The name of the class.</param>
/// <param name="description">What its numbers are.</param>
/// <param name="usesNames">If false, the code has the bare numbers and the class is not written.</param>
internal sealed class ConstantClass(string className, string description, bool usesNames)
{
    private readonly NameScope scope = NameScope.OfType();
    private readonly Dictionary<object, Member> members = [];

    /// <summary>The C# for the number of a thing.</summary>
    /// <param name="key">The thing. The first call for it decides its name.</param>
    /// <param name="number">Its number.</param>
    /// <param name="stem">Gives the name that it should have if that is free.</param>
    /// <param name="written">How the grammar writes it, for a comment.</param>
    public string Refer(object key, int number, Func<string> stem, string? written = null)
    {
        if (!usesNames)
        {
            return CSharpText.Number(number);
        }

        if (!members.TryGetValue(key, out var member))
        {
            member = new(scope.ClaimNumbered(stem()), number, written);
            members.Add(key, member);
        }

        return $"{className}.{member.Name}";
    }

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
        foreach (var member in members.Values.OrderBy(member => member.Number))
        {
            code.Line($"public const int {member.Name} = {CSharpText.Number(member.Number)};{member.Remark}");
        }

        code.Close();
    }

    private sealed record Member(string Name, int Number, string? Written)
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
