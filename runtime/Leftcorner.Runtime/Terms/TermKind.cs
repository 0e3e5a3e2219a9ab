namespace Leftcorner;

/// <summary>What a <see cref="Term"/> is.</summary>
public enum TermKind
{
    /// <summary>A variable that nothing has bound.</summary>
    Unbound,

    /// <summary>A name, such as <c>sg</c>.</summary>
    Atom,

    /// <summary>Text, such as <c>"lamp"</c> or what an open word matched.</summary>
    Text,

    /// <summary>A number.</summary>
    Number,

    /// <summary>A list, such as <c>[a, b]</c>.</summary>
    List,

    /// <summary>A name with arguments, features or both, such as <c>agr(sg, 3)</c> or <c>[num=sg]</c>.</summary>
    Compound,

    /// <summary>An object of the program's own, from a word list or a C# goal.</summary>
    Foreign,
}
