namespace Leftcorner.Compiler.Model;

/// <summary>
/// The shape of a compound or of a category's values: some arguments, and then every feature that the grammar gives
/// it. Each of these is a field.
/// </summary>
internal sealed class Functor
{
    public static readonly Functor None = new("", arguments: 0, features: null);

    /// <summary>The pair of a list's first member and its rest.</summary>
    public static readonly Functor List = new("[|]", arguments: 2, features: null);

    private readonly Dictionary<string, int> featureFields = [];

    public Functor(string name, int arguments, IReadOnlyList<string>? features)
    {
        Name = name;
        Arguments = arguments;
        Features = features;
        foreach (string feature in features ?? [])
        {
            featureFields.Add(feature, arguments + featureFields.Count);
        }
    }

    public string Name { get; }

    public int Arguments { get; }

    /// <summary>Null for a plain compound.</summary>
    public IReadOnlyList<string>? Features { get; }

    public int Arity => Arguments + featureFields.Count;

    public int FieldOf(string feature) => featureFields[feature];
}
